using AgentEpi.Results;

namespace AgentEpi.Tests.Results;

public sealed class StudyRecorderTests : IDisposable
{
    private static readonly DieOutRule Rule = new(new("study"), "all", 10, IsShare: false, QuietDays: 1);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Comparison_is_paired_by_replicate_against_the_named_baseline()
    {
        Record(("a", null, [100, 200, 300]), ("b", "a", [101, 202, 303]), ("c", "b", [111, 213, 315]), ("d", "absent", [20, 30, 40]));
        var rows = Rows("comparisons");

        // With 2 degrees of freedom, p = 1 − t/√(2 + t²), and the 97.5% point is 4.302653.
        var (p, smaller) = (1 - Math.Sqrt(12.0 / 14), 1 - Math.Sqrt(363.0 / 365));
        Assert.StartsWith("scenario,compared_to,group,outcome,difference,low,high,p,", File.ReadAllText(scratch["comparisons.csv"]));
        Assert.Equal([("b", "a", "2"), ("c", "b", "11")], rows.Select(row => (row["scenario"], row["compared_to"], row["difference"])));
        Assert.Equal(2 - (4.302653 / Math.Sqrt(3)), rows[0].Number("low"), 1e-6);
        Assert.Equal(p, rows[0].Number("p"), 1e-12);
        Assert.Equal(p, rows[0].Number("p_adjusted"), 1e-12);
        Assert.Equal(2 * smaller, rows[1].Number("p_adjusted"), 1e-12);
        Assert.Equal(1 - (p / 2), Rows("t_tests")[0].Number("p_less"), 1e-12);
        Assert.Equal(["a", "b"], Rows("anova").Select(row => row["family"]));

        // For two scenarios the three tests of independent samples are one.
        var student = Rows("t_tests").First(row => row["t_test"] == "student");
        Assert.Equal(student.Number("p"), Rows("anova")[0].Number("p"), 1e-9);
        Assert.All(["difference", "low", "p"], column => Assert.Equal(student.Number(column), Rows("tukey")[0].Number(column), 1e-6));
    }

    [Fact]
    public void Tukey_is_repeated_without_a_scenario_whose_variance_differs()
    {
        static double[] Spread(double width) => [.. Enumerable.Range(0, 20).Select(index => 50 + (width * index))];

        Record(("a", null, Spread(1)), ("wild", "a", Spread(30)), ("b", "a", Spread(1.1)));

        Assert.Equal([("all", "3"), ("equal-variances", "2")], Rows("anova").Select(row => (row["members"], row["scenario_count"])));
        Assert.Equal("b", Rows("tukey").Single(row => row["members"] == "equal-variances")["scenario"]);
        Assert.Equal(["1 a", "1 b", "2 wild"],
            Rows("tukey_subsets").Where(row => row["members"] == "all").Select(row => $"{row["subset"]} {row["scenario"]}"));
    }

    [Theory]
    [InlineData(1, 3, "", "one replicate")]
    [InlineData(4, 0, "1", "equal in every replicate")]
    [InlineData(4, 3, "0.125", "same difference")]
    public void One_replicate_or_no_variance_is_stated_plainly(int replicates, double difference, string p, string note)
    {
        Record(("a", null, [.. Enumerable.Repeat(20.0, replicates)]), ("b", "a", [.. Enumerable.Repeat(20 + difference, replicates)]));

        var row = Assert.Single(Rows("comparisons"));
        Assert.Equal((difference, p), (row.Number("difference"), row["p"]));
        Assert.Contains(note, row["note"]);
        Assert.All(Directory.GetFiles(scratch.Folder), file => Assert.DoesNotMatch("NaN|Infinity", File.ReadAllText(file)));
    }

    [Fact]
    public void Runs_that_died_out_are_counted_shown_apart_and_kept_in_the_main_figures()
    {
        // The run with 7 infections is small, but still going on its last day.
        Record(("a", null, [0, 4, 7, 101]));

        Assert.Equal(["TRUE", "TRUE", "FALSE", "FALSE"], Rows("fates").Select(row => row["died_out"]));
        Assert.Equal(("4", "2"), Rows("died_out").Select(row => (row["n"], row["died_out"])).Single());
        Assert.Equal(("28", "5.5", "3"), Rows("summary").Select(row => (row["mean"], row["median"], row["q25"])).Single());
        Assert.Equal([("FALSE", "54"), ("TRUE", "2")], Rows("summary_by_fate").Select(row => (row["died_out"], row["mean"])));
    }

    [Fact]
    public void Events_get_wilson_intervals_and_outbreaks_are_also_given_per_introduction()
    {
        Record(count => [new("all", "introduction", count > 0 ? 1 : 0), new("all", "outbreak", count > 5 ? 1 : 0)],
            ("a", null, [0, 0, 2, 8]), ("b", "a", [0, 0, 0, 0]));
        var rows = Rows("summary").ToDictionary(row => (row["scenario"], row["outcome"]));

        var given = rows[("a", "outbreak_given_introduction")];
        Assert.Equal(("2", "0.5", "wilson"), (given["n"], given["mean"], given["interval_method"]));
        Assert.Equal(0.094531, given.Number("low"), 1e-6);
        Assert.Equal(3.841459 / 7.841459, rows[("b", "outbreak")].Number("high"), 1e-6);
        Assert.Equal("no run had an introduction", rows[("b", "outbreak_given_introduction")]["note"]);
    }

    [Fact]
    public void Run_out_of_order_is_refused()
    {
        using var recorder = new StudyRecorder(scratch.Folder, new(new([]), [("a", null)], 2, DailyOutput.Full, Rule), 1, default);

        Assert.Throws<InvalidOperationException>(() => recorder.Add(new(0, 0, 2), Run(1, [])));
    }

    /// <summary>A run of two days, which has an infection on the second if its total is odd.</summary>
    private static RunResult Run(double infections, Outcome[] others)
    {
        var daily = new DailyCounts(2, ["all"], ["susceptible"]);
        daily[1, 0][DailyCounts.NewInfections] = infections % 2;
        return new(daily, [new("all", "infections", infections), .. others], []);
    }

    private void Record(params (string Name, string? Baseline, double[] Infections)[] scenarios) => Record(_ => [], scenarios);

    private void Record(Func<double, Outcome[]> others, params (string Name, string? Baseline, double[] Infections)[] scenarios)
    {
        var plan = new ResultPlan(
            new([]), [.. scenarios.Select(each => (each.Name, each.Baseline))], scenarios[0].Infections.Length, DailyOutput.Summary, Rule);
        using var recorder = new StudyRecorder(scratch.Folder, plan, 1, default);
        foreach (var (position, infections) in scenarios.SelectMany(each => each.Infections).Index())
        {
            recorder.Add(plan.RunAt(position), Run(infections, others(infections)));
        }
    }

    private List<ResultRow> Rows(string name)
    {
        var lines = File.ReadAllLines(scratch[$"{name}.csv"]).Select(line => line.Split(',')).ToList();
        var columns = new OrderedDictionary<string, int>(lines[0].Select((column, index) => KeyValuePair.Create(column, index)));
        Assert.All(lines, line => Assert.Equal(columns.Count, line.Length));
        return [.. lines.Skip(1).Select(cells => new ResultRow(columns, cells))];
    }
}
