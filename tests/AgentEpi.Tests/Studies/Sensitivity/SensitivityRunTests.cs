using AgentEpi.Files;
using AgentEpi.Studies;
using AgentEpi.Studies.Sensitivity;
using AgentEpi.Synthesis;

namespace AgentEpi.Tests.Studies.Sensitivity;

public sealed class SensitivityRunTests : IDisposable
{
    private const string Equations = """
        model: seir
        days: 3
        seir: { latent_days: 2, infectious_days: 4, groups: [{ name: town, people: 1000, initial_infectious: 10 }], beta: [[0.5]] }
        sweep: { wait: { set: seir.latent_days, values: [1, 2] } }
        sensitivity:
          samples: 512
          outcomes: [r0, people]
          daily: [{ column: [exposed, infectious], group: town }]
          parameters:
            beta: { set: seir.beta.1.1, min: 0, max: 1 }
            ill: { set: seir.infectious_days, min: 1, max: 4, whole: true }
            first: { set: seir.groups.1.initial_infectious, min: 1, max: 100, log: true }
        """;

    private const string Agents = """
        population: town.yaml
        disease: { transmissibility: 1e-4, states: { ill: { days: 3, infectivity: 1, next: well }, well: {} } }
        days: 4
        initial: [{ count: 20 }]
        scenarios: { open: {}, harmless: { set: { disease.transmissibility: 0 } } }
        sensitivity:
          samples: 32
          outcomes: [seeded, infections]
          parameters:
            first: { set: initial.1.count, min: 5, max: 10, whole: true }
        """;

    private readonly Scratch scratch = new();

    public SensitivityRunTests() => scratch.Write("town.yaml", Towns.Yaml(1));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void R0_has_the_indices_of_a_product_and_day_0_depends_on_the_first_cases_alone()
    {
        var (record, findings) = Run(Equations);

        // β has mean 1/2 and variance 1/12. The days, 1 to 4, have mean 5/2 and variance 5/4.
        var (beta, ill, joint) = (6.25 / 12, 1.25 / 4, 1.25 / 12);
        Assert.All(findings[0].Analysis.Indices.Zip([beta, ill]), each =>
        {
            Assert.Equal(each.Second / (beta + ill + joint), each.First.FirstOrder.Value, 0.015);
            Assert.Equal((each.Second + joint) / (beta + ill + joint), each.First.Total.Value, 0.015);
        });
        var dayZero = findings.Single(finding => finding.Day == 0).Analysis;
        Assert.Equal([0, 0, 1], dayZero.Indices.Select(each => Math.Round(each.Total.Value, 1)));
        Assert.Equal(99 / Math.Log(100), dayZero.Mean, 0.05);
        Assert.Contains("baseline,all,people,beta,,,,,,,1000,0,no variance", File.ReadLines(scratch["out/indices.csv"]));
        Assert.Contains(record.Warnings, warning => warning.Contains("ignores the sweep", StringComparison.Ordinal));
        Assert.Equal((false, 512 * 5), (record.HasChance, record.Runs));
    }

    [Fact]
    public void Chance_has_its_own_share_which_replicates_shrink_and_threads_change_nothing()
    {
        double Chance(List<Finding> findings, int output) => findings[output].Analysis.Indices[1].Total.Value;

        var findings = Run(Agents, "one", threads: 1).Findings;
        Run(Agents, "three", threads: 3);
        var averaged = Run(Agents, "mean", options: new() { Replicates = 8, Scenarios = ["open"] }).Findings;

        Assert.Equal(0, Chance(findings, 0));
        Assert.InRange(Chance(findings, 1), 0.3, 1.3);
        Assert.InRange(Chance(averaged, 1), 0.01, 0.7 * Chance(findings, 1));
        Assert.False(findings.Single(finding => finding is { Scenario: "harmless", Measure.Name: "infections" }).Varies);
        Assert.All(
            Directory.GetFiles(scratch["one"]),
            file => Assert.Equal(File.ReadAllBytes(file), File.ReadAllBytes(scratch[$"three/{Path.GetFileName(file)}"])));
    }

    [Theory]
    [InlineData("parameters.first.whole=false", "whole: true")]
    [InlineData("parameters.first.max=5", "must be above")]
    [InlineData("parameters.chance={ set: initial.1.count, min: 1, max: 2 }", "another name")]
    [InlineData("parameters.again={ set: initial.1.count, min: 1, max: 2 }", "already")]
    [InlineData("daily=[il]", "no column \"il\"")]
    [InlineData("group=children", "no group \"children\"")]
    public void Faulty_request_is_refused_and_leaves_no_folder(string change, string message)
    {
        var fault = Assert.Throws<InputException>(() => Run(Agents, options: new() { Overrides = [$"sensitivity.{change}"] }));

        Assert.Contains(message, fault.Message, StringComparison.Ordinal);
        Assert.False(Directory.Exists(scratch["out"]));
    }

    [Theory]
    [InlineData("sensitivity.sample=8")]
    [InlineData("calibrate.target=1")]
    public void Keys_of_both_commands_are_checked_on_load(string change) => Assert.Contains(
        "unknown key",
        Assert.Throws<InputException>(() => Study.Load(scratch.Write("study.yaml", Equations), new() { Overrides = [change] })).Message,
        StringComparison.Ordinal);

    private (SensitivityRecord Record, List<Finding> Findings) Run(
        string study, string folder = "out", int threads = 2, StudyOptions? options = null) =>
        new SensitivityRun(scratch.Write("study.yaml", study), options ?? new())
            .Run(scratch[folder], new() { Cache = new PopulationCache(scratch["cache"]), Threads = threads });
}
