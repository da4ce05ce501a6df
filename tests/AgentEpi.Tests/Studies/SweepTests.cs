using AgentEpi.Files;
using AgentEpi.Results;
using AgentEpi.Studies;

namespace AgentEpi.Tests.Studies;

public sealed class SweepTests : IDisposable
{
    private const string Equations = """
        model: seir
        days: 10
        seir: { latent_days: 1, infectious_days: 4, groups: [{ name: town, people: 1000, initial_infectious: 5 }], beta: [[0.5]] }

        """;

    private const string Agents = """
        population: town.yaml
        disease: { transmissibility: 2e-4, states: { ill: { days: 3, infectivity: 1, next: well }, well: {} } }
        days: 12
        replicates: 3
        initial: [{ count: 5 }]

        """;

    private const string Grid =
        "sweep: { rate: { set: seir.beta.1.1, from: 0.1, to: 0.3, step: 0.1 }, ill: { set: seir.infectious_days, values: [2, 5] } }";

    private readonly Scratch scratch = new();

    public SweepTests() => scratch.Write("town.yaml", Towns.Yaml(1));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Grid_runs_every_pair_under_exact_labels_and_is_never_pooled()
    {
        var results = Run(Equations + Grid);

        Assert.Equal(
            ["0.1 2", "0.1 5", "0.2 2", "0.2 5", "0.3 2", "0.3 5"], results.Points.Select(point => string.Join(' ', point.Values)));
        Assert.Equal([0.2, 0.5, 0.4, 1, 0.6, 1.5],
            results.Points.Select(point => Math.Round(results.Outcome("baseline", "all", "r0", point).Single(), 9)));
        Assert.Throws<InvalidOperationException>(() => results.Outcome("baseline", "all", "r0"));
        Assert.All(results.Manifest.Files, file => Assert.StartsWith("rate,ill,", File.ReadLines(scratch[$"out/{file}"]).First()));
        Assert.Equal(["daily_summary.csv"], results.Manifest.Files.Where(file => file.StartsWith("daily", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("rate=0.25")]
    [InlineData("seir.beta.1.1=0.25")]
    public void Override_of_a_swept_setting_fixes_it_and_says_so(string change)
    {
        var results = Run(Equations + Grid, "out", change);

        Assert.Equal(["ill"], results.Manifest.Sweep.Keys);
        Assert.Equal(1.25, results.Outcome("baseline", "all", "r0", results.Points[1]).Single(), 9);
        Assert.Contains("no longer varies", Assert.Single(results.Warnings));
    }

    [Fact]
    public void Scenario_that_sets_a_swept_setting_keeps_its_value_and_says_so()
    {
        var results = Run(Equations + Grid + "\nscenarios: { a: {}, b: { set: { seir.beta: [[1]] } } }");

        Assert.Equal(2, results.Outcome("b", "all", "r0", results.Points[0]).Single(), 9);
        Assert.Contains("keeps this value", Assert.Single(results.Warnings));
        Assert.Equal((null, "a"), (results.Manifest.CompareTo["a"], results.Manifest.CompareTo["b"]));
    }

    [Fact]
    public void Point_equals_the_same_study_run_alone_with_its_analysis_and_daily_summary()
    {
        const string Ode = "ode: { groups: [kind] }\n";
        var swept = Run(Agents + Ode + "sweep: { first: { set: initial.1.count, values: [2, 5] } }");
        var alone = Run(Agents + Ode, "alone");

        Assert.Equal(alone.Outcome("baseline", "all", "infections"), swept.Outcome("baseline", "all", "infections", swept.Points[1]));
        Assert.Equal([2, 2, 2], swept.Outcome("baseline", "all", "seeded", swept.Points[0]));
        Assert.NotEmpty(alone.Rows("ode_fit"));
        Assert.Equal(alone.Rows("ode_fit").Select(row => row["error"]),
            swept.Rows("ode_fit").Where(row => row["first"] == "5").Select(row => row["error"]));
        var ill = alone.Rows("daily").Where(row => (row["day"], row["group"]) == ("6", "all")).Select(row =>
            row.Number("ill")).Order().ToList();
        var summary = swept.Rows("daily_summary").Single(row =>
            (row["first"], row["day"], row["group"], row["measure"]) == ("5", "6", "all", "ill"));
        Assert.Equal(ill.Average(), summary.Number("mean"), 9);
        Assert.Equal((ill[1], (ill[0] + ill[1]) / 2), (summary.Number("median"), summary.Number("q25")));
    }

    [Theory]
    [InlineData("", "TRUE", "FALSE")]
    [InlineData("died_out: { below: 0 }", "FALSE", "FALSE")]
    [InlineData("died_out: { group: town, below_share: 1 }", "TRUE", "FALSE")]
    [InlineData("died_out: { below_share: 1, quiet_days: 0 }", "TRUE", "TRUE")]
    public void Study_sets_the_rule_for_dying_out_at_every_point(string rule, params string[] fates) => Assert.Equal(
        fates, Run($"{Equations}sweep: {{ rate: {{ set: seir.beta.1.1, values: [0, 1] }} }}\n{rule}").Rows("fates").Select(row =>
            row["died_out"]));

    [Fact]
    public void Top_level_key_needs_no_path_and_values_may_have_names()
    {
        var results = Run(Agents + "sweep: { scale: [1], initial: { values: { few: [{ count: 1 }], many: [{ count: 9 }] } } }");

        Assert.Equal([9, 9, 9],
            results.Outcome("baseline", "all", "seeded", new Dictionary<string, string> { ["initial"] = "many", ["scale"] = "1" }));
    }

    [Theory]
    [InlineData("sweep-stay", "as-printed", 0.904, "stay=5")]
    [InlineData("sweep-resident-pairs", "residents-from-transients", 2.05, "resident_beta=0.5", "other_beta=0")]
    [InlineData("sweep-transient-pairs", "transients-from-residents", 1.817, "transient_beta=1", "other_beta=0")]
    [InlineData("sweep-each-beta", "tr-from-rt", 1.363, "rate=1.0857")]
    public void Shipped_sweep_meets_a_known_r0(string name, string scenario, double r0, params string[] point)
    {
        var path = Repository.File($"config/ode/{name}.yaml");
        var results = Study.Load(path, new() { Overrides = point, Scenarios = [scenario] }).Run(scratch["out"]);

        Assert.True(Study.Load(path).Plan.Sweep.Count >= 15);
        Assert.Equal(r0, results.Outcome(scenario, "all", "r0").Single(), 0.001);
    }

    [Theory]
    [InlineData("day: { set: scale, values: [1] }", "column \"day\" already")]
    [InlineData("Ill: { set: scale, values: [1] }", "column \"Ill\" already")]
    [InlineData("size: [1, 2]", "which setting")]
    [InlineData("scale: []", "at least one")]
    [InlineData("scale: [1, 1.0]", "twice")]
    [InlineData("scale: [1, -1]", "point scale = -1")]
    [InlineData("seed: [1, 2]", "cannot be swept")]
    [InlineData("scale: [1], size: { set: scale, values: [2] }", "each setting once")]
    [InlineData("scale: { from: 1, to: 2, step: 0.3 }", "End at 1.9")]
    [InlineData("scale: { from: 1, to: 2, step: 0 }", "above 0")]
    [InlineData("scale: { from: 1, to: 2, step: 1e-9 }", "larger \"step\"")]
    [InlineData("scale: { from: 1, to: 2, step: 0.001 }, a: { set: initial.1.count, from: 1, to: 1000, step: 1 }", "1001000 points")]
    [InlineData("a: { set: disease.transmisibility, values: [1] }", "Did you mean \"transmissibility\"")]
    public void Faulty_sweep_is_refused_on_loading(string sweep, string message) =>
        Assert.Contains(
            message, Assert.Throws<InputException>(() => Study.Load(scratch.Write("study.yaml", $"{Agents}sweep: {{ {sweep} }}"))).Message);

    private StudyResults Run(string text, string folder = "out", params string[] overrides) =>
        Study.Load(scratch.Write("study.yaml", text), new() { Overrides = overrides }).Run(scratch[folder], new() { Cache = null });
}
