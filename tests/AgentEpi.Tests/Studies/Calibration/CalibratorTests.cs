using AgentEpi.Files;
using AgentEpi.Studies;
using AgentEpi.Studies.Calibration;
using AgentEpi.Synthesis;

namespace AgentEpi.Tests.Studies.Calibration;

public sealed class CalibratorTests : IDisposable
{
    private const string Equations = """
        model: seir
        days: 200
        seir: { latent_days: 2, infectious_days: 4, groups: [{ name: town, people: 1e6, initial_infectious: 10 }], beta: [[0.5]] }

        """;

    private const string Agents = """
        population: town.yaml
        disease: flu.yaml
        days: 60
        replicates: 6
        initial: [{ count: 20 }]

        """;

    private const string Beta = "beta: { set: seir.beta.1.1, min: 0.05, max: 2, start: 0.1 }";
    private const string Days = "days: { set: seir.infectious_days, min: 1, max: 10, start: 2 }";
    private const string Rate = "rate: { set: disease.transmissibility, min: 2e-5, max: 4e-4, log: true, start: 2e-4 }";

    private readonly Scratch scratch = new();

    public CalibratorTests()
    {
        scratch.Write("town.yaml", Towns.Yaml(1));
        scratch.Write("flu.yaml", "transmissibility: 1e-4\nstates: { ill: { days: 3, infectivity: 1, next: well }, well: {} }");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Attack_rate_gives_the_beta_of_the_final_size_equation_from_a_start_where_nothing_spreads()
    {
        var record = Calibrate(Equations, Beta, "targets: [{ outcome: attack_rate, value: 0.9 }]");

        Assert.True(record.Converged);
        Assert.Equal(-Math.Log(0.1) / 0.9 / 4, record.Estimates[0].Value, 1e-4);
        Assert.Equal(0.009 * ((1 / 0.09) + (Math.Log(0.1) / 0.81)) / 4, record.Estimates[0].High - record.Estimates[0].Value, 1e-4);
    }

    [Fact]
    public void R0_and_peak_day_recover_both_rates()
    {
        var peak = Run(Equations).Outcome("baseline", "all", "peak_day")[0];
        var record =
            Calibrate(Equations, $"{Beta}, {Days}", $"targets: [{{ outcome: r0, value: 2 }}, {{ outcome: peak_day, value: {peak} }}]");

        Assert.True(record.Converged);
        Assert.Equal(4, record.Estimates[1].Value, 0.1);
    }

    [Fact]
    public void Sum_of_columns_with_gaps_recovers_the_equations_that_made_it()
    {
        var rows = Run(Equations).Rows("daily").Where(row => row["group"] == "all" && row.Number("day") % 3 > 0).Select(row =>
            $"{row.Number("day") + 1},{(row["day"] == "80" ? "NA" : Numbers.Format(row.Number("exposed") + row.Number("infectious")))}");
        scratch.Write("seen.csv", string.Join('\n', rows.Prepend("When,Ill")));
        var record = Calibrate(
            Equations, $"{Beta}, {Days}",
            "observed: { file: seen.csv, day: When, day_zero: 1, column: Ill, daily: [exposed, infectious] }");

        Assert.True(record.Converged);
        Assert.Equal(0.5, record.Estimates[0].Value, 1e-4);
        Assert.Equal(4, record.Estimates[1].Value, 1e-3);
        Assert.Equal(132, record.Fit.Count);
    }

    [Fact]
    public void Agents_recover_their_transmissibility_within_the_budget_on_any_threads_and_the_fitted_study_runs()
    {
        var truth = Run(Agents + "seed: 7").Outcome("baseline", "all", "attack_rate").Average();
        var goal = $"max_runs: 120, targets: [{{ outcome: attack_rate, value: {Numbers.Format(truth)}, tolerance: 0.01 }}]";
        var record = Calibrate(Agents, Rate, goal, "deep/one", threads: 1);
        Calibrate(Agents, Rate, goal, "deep/three", threads: 3);
        var rerun = Study.Load(scratch["deep/one/calibrated.yaml"]).Run(scratch["rerun"], Options(2));

        Assert.True(record.Converged);
        Assert.InRange(record.Runs, 1, 120);
        Assert.InRange(1e-4, record.Estimates[0].Low, record.Estimates[0].High);
        Assert.Equal(1e-4, record.Estimates[0].Value, 1e-5);
        Assert.Equal(record.Fit[0].Fitted, rerun.Outcome("baseline", "all", "attack_rate").Average(), 12);
        Assert.All(
            Directory.GetFiles(scratch["deep/one"]),
            file => Assert.Equal(File.ReadAllBytes(file), File.ReadAllBytes(scratch[$"deep/three/{Path.GetFileName(file)}"])));
    }

    [Fact]
    public void R0_of_agents_is_that_of_the_named_grouping_and_needs_no_runs()
    {
        var record = Calibrate(Agents + "ode: { groups: [age] }\n", Rate, "targets: [{ outcome: r0, grouping: age, value: 1.8 }]");
        var rerun = Study.Load(scratch["out/calibrated.yaml"], new() { Replicates = 1 }).Run(scratch["rerun"], Options(2));

        Assert.Equal(0, record.Runs);
        Assert.Equal(1.8, rerun.Rows("ode_fit").Single(row => row["outcome"] == "r0").Number("ode"), 1e-3);
    }

    [Fact]
    public void Target_that_only_the_search_s_own_draws_meet_is_not_converged()
    {
        var study = Agents.Replace("replicates: 6", "replicates: 1", StringComparison.Ordinal);
        var lucky = Run(study).Outcome("baseline", "all", "infections")[0];
        var record = Calibrate(
            study,
            "rate: { set: disease.transmissibility, min: 0, max: 2e-4 }",
            $"targets: [{{ outcome: infections, value: {lucky}, tolerance: 0.1 }}]");

        Assert.Equal((lucky, false), (record.Fit[0].Fitted, record.Converged));
        Assert.Contains("luck", record.Verdict, StringComparison.Ordinal);
    }

    [Fact]
    public void Two_rates_are_not_identifiable_from_their_product()
    {
        var record = Calibrate(Equations, $"{Beta}, {Days}", "targets: [{ outcome: r0, value: 2 }]");

        Assert.All(record.Estimates, estimate => Assert.False(estimate.Identifiable));
        Assert.Equal((1, 10), (record.Estimates[1].Low, record.Estimates[1].High));
    }

    [Fact]
    public void Target_out_of_reach_is_not_converged_and_sits_on_the_bound()
    {
        var record = Calibrate(Equations, Beta, "targets: [{ outcome: r0, value: 20 }]");

        Assert.Equal((false, true, 2), (record.Converged, record.Estimates[0].OnBound, record.Estimates[0].Value));
        Assert.Contains("Not converged", File.ReadLines(scratch["out/calibrated.yaml"]).First(), StringComparison.Ordinal);
    }

    [Fact]
    public void Another_study_does_not_replace_the_folder_but_the_same_one_does()
    {
        Calibrate(Equations, Beta, "targets: [{ outcome: r0, value: 2 }]");
        Calibrate(Equations, Beta, "targets: [{ outcome: r0, value: 2 }]");
        var fault = Assert.Throws<InputException>(() => Calibrate(Equations, Beta, "targets: [{ outcome: r0, value: 3 }]"));

        Assert.Contains("--force", fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Beta, "targets: [{ outcome: attack_rate, value: 31.4 }]", "write 0.314")]
    [InlineData(Beta, "targets: [{ outcome: atack_rate, value: 0.3 }]", "attack_rate")]
    [InlineData(Beta, "targets: [{ outcome: r0, value: 2, scenario: shut }]", "not among the scenarios")]
    [InlineData(Beta, "max_runs: 3, targets: [{ outcome: r0, value: 2 }]", "Raise this to 7")]
    [InlineData("b: { set: seir.betta, min: 1, max: 2 }", "targets: [{ outcome: r0, value: 2 }]", "unknown key \"betta\"")]
    [InlineData("seed: { min: 1, max: 9 }", "targets: [{ outcome: r0, value: 2 }]", "cannot be a parameter")]
    [InlineData(Beta, "observed: { file: seen.csv, day: day, column: ill, daily: infectious }", "line 3, column \"day\": this is day 200")]
    [InlineData(Beta, "observed: { file: seen.csv, date: date, column: ill, daily: infectious }", "year first")]
    public void Faulty_request_is_refused_and_leaves_no_folder(string parameters, string goal, string message)
    {
        scratch.Write("seen.csv", "day,date,ill\n1,03/04/2020,5\n200,03/05/2020,6");

        Assert.Contains(
            message, Assert.Throws<InputException>(() => Calibrate(Equations, parameters, goal)).Message, StringComparison.Ordinal);
        Assert.False(Directory.Exists(scratch["out"]));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Boarding_school_is_fitted_within_25_boys(bool outside)
    {
        string[] changes = outside
            ?
            [
                $"calibrate.observed.file='{Repository.Outside("data/outbreaks/influenza_england_1978_school.csv")}'",
                "calibrate.observed.column=in_bed",
            ]
            : [];
        var record = new Calibrator(Repository.File("config/boarding-school.yaml"), new() { Overrides = changes })
            .Run(scratch["out"], Options(2));
        var inBed = Study.Load(scratch["out/calibrated.yaml"]).Run(scratch["rerun"]).Rows("daily").Where(row => row["group"] == "all");
        var error = Math.Sqrt(inBed.Zip(record.Fit, (row, day) => Math.Pow(row.Number("infectious") - day.Wanted, 2)).Average());

        Assert.True(record.Converged);
        Assert.Equal(1559, record.Fit.Sum(day => day.Wanted));
        Assert.InRange(error, 0, 25);
        Assert.Equal(error, record.RootMeanSquareError!.Value, 6);
    }

    private RunOptions Options(int threads) => new() { Cache = new PopulationCache(scratch["cache"]), Threads = threads };

    private AgentEpi.Results.StudyResults Run(string study) =>
        Study.Load(scratch.Write("truth.yaml", study)).Run(scratch["truth"], Options(2));

    private CalibrationRecord Calibrate(string study, string parameters, string goal, string folder = "out", int threads = 2) =>
        new Calibrator(scratch.Write("study.yaml", $"{study}calibrate: {{ parameters: {{ {parameters} }}, {goal} }}"), new())
            .Run(scratch[folder], Options(threads));
}
