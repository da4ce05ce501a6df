using AgentEpi.Files;
using AgentEpi.Studies;
using AgentEpi.Synthesis;

namespace AgentEpi.Tests.Studies;

public sealed class StudyTests : IDisposable
{
    private const string Text = """
        population: town.yaml
        disease: flu.yaml
        days: 20
        replicates: 3
        initial: [{ count: 5 }]
        scenarios:
          open: {}
          harmless: { set: { disease.transmissibility: 0 } }
        """;

    private readonly Scratch scratch = new();

    public StudyTests()
    {
        scratch.Write("town.yaml", Towns.Yaml(1));
        scratch.Write("flu.yaml", "transmissibility: 2e-4\nstates: { ill: { days: 3, infectivity: 1, next: well }, well: {} }");
        scratch.Write("study.yaml", Text);
    }

    private RunOptions Options => new() { Cache = new PopulationCache(scratch["cache"]) };

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Scenario_and_override_can_change_a_setting_inside_the_disease_file()
    {
        var results = Study.Load(scratch["study.yaml"]).Run(scratch["a"], Options);
        var overridden = Study.Load(scratch["study.yaml"], new() { Overrides = ["disease.transmissibility=0", "initial.1.count=7"] })
            .Run(scratch["b"], Options);

        Assert.All(results.Outcome("open", "all", "infections"), infections => Assert.True(infections > 0));
        Assert.Equal([0, 0, 0], results.Outcome("harmless", "all", "infections"));
        Assert.Equal([0, 0, 0], overridden.Outcome("open", "all", "infections"));
        Assert.Equal([7, 7, 7], overridden.Outcome("open", "all", "seeded"));
    }

    [Fact]
    public void Cache_serves_the_same_city_until_an_input_changes_and_survives_damage()
    {
        string Outcomes(string folder)
        {
            Study.Load(scratch["study.yaml"]).Run(scratch[folder], Options);
            return File.ReadAllText(scratch[$"{folder}/outcomes.csv"]);
        }

        var fresh = Outcomes("a");
        var cached = Assert.Single(Directory.GetFiles(scratch["cache"]));
        var written = File.GetLastWriteTimeUtc(cached);
        Assert.Equal((fresh, written), (Outcomes("b"), File.GetLastWriteTimeUtc(cached)));
        File.WriteAllBytes(cached, File.ReadAllBytes(cached)[..^100]);
        Assert.Equal(fresh, Outcomes("c"));
        scratch.Write("town.yaml", Towns.Yaml(2));
        Assert.NotEqual(fresh, Outcomes("d"));
    }

    [Fact]
    public void Results_of_other_input_are_replaced_only_by_force_and_then_whole()
    {
        Study.Load(scratch["study.yaml"], new() { ListsInfections = true }).Run(scratch["out"], Options);
        scratch.Write("out/notes.txt", "mine");
        scratch.Write("town.yaml", Towns.Yaml(2));

        Assert.Contains("--force", Assert.Throws<InputException>(
            () => Study.Load(scratch["study.yaml"], new() { ListsInfections = true }).Run(scratch["out"], Options)).Message);
        Study.Load(scratch["study.yaml"]).Run(scratch["out"], new() { Cache = null, Force = true });
        Assert.False(File.Exists(scratch["out/infections.csv"]));
        Assert.True(File.Exists(scratch["out/notes.txt"]));
    }

    [Theory]
    [InlineData("days: 20", "dayz: 20", "line 3, dayz: unknown key \"dayz\". Did you mean \"days\"?")]
    [InlineData("days: 20", "days: 0", "line 3, days: 0 is too small")]
    [InlineData("days: 20", "days: 20\nformat: 2", "Upgrade AgentEpi")]
    [InlineData("town.yaml", "twon.yaml", "line 1, population: there is no file or folder")]
    [InlineData("open: {}", "open: { compare_to: harmles }", "Did you mean \"harmless\"?")]
    [InlineData("open: {}", "open: { set: { seed: 2 } }", "all scenarios of a study share \"seed\"")]
    [InlineData("open: {}", "open: { without: }", "selector is blank")]
    [InlineData("open: {}", "open: { interventions: [{ type: close }] }", "the key \"where\" is missing")]
    [InlineData("open: {}", "open: { interventions: [{ type: close, where: {}, compliance: 50 }] }", "For 50%, write 0.5")]
    [InlineData("open: {}", "open: { interventions: [{ type: close, where: {}, start: { day: 1, when: infections } }] }", "not both")]
    [InlineData("disease.transmissibility: 0", "disease.states.day: {}", "daily.csv has a column \"day\"")]
    public void Faulty_study_is_refused_on_loading(string good, string bad, string message) =>
        Assert.Contains(
            message, Assert.Throws<InputException>(() => Study.Load(scratch.Write("study.yaml", Text.Replace(good, bad)))).Message);
}
