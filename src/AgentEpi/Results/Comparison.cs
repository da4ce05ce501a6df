using AgentEpi.Statistics;

namespace AgentEpi.Results;

/// <summary>One outcome in a scenario and in its baseline, paired by replicate, since those share their random draws.</summary>
internal sealed class Comparison
{
    private const double None = double.NaN;

    private static readonly string[] Names = ["scenario", "compared_to", "group", "outcome"];
    private static readonly string[] PairedColumns = [.. Names, "difference", "low", "high", "p", "p_adjusted", "n", "died_out", "note"];

    private static readonly string[] TestColumns =
        [.. Names, "t_test", "difference", "standard_error", "low", "high", "t_statistic", "df", "p", "p_less", "p_greater", "levene_f",
            "levene_p", "note"];

    private readonly Cell[] names;
    private readonly (string Group, string Outcome) key;
    private readonly (double First, double Second)[] pairs;
    private readonly Sample differences;
    private readonly int diedOut;
    private readonly string? emptyIn;

    private Comparison(ScenarioOutcomes scenario, ScenarioOutcomes baseline, (string Group, string Outcome) key, int[] runs)
    {
        var (own, other) = (scenario[key], baseline[key]);
        (this.key, names, pairs) = (
            key, [scenario.Name, baseline.Name, key.Group, key.Outcome], Array.ConvertAll(runs, run => (own[run], other[run])));
        differences = Sample.OfDifferences(pairs);
        diedOut = runs.Count(run => scenario.DiedOut[run] || baseline.DiedOut[run]);
        emptyIn = scenario.IsEmpty(key.Group) ? scenario.Name : baseline.IsEmpty(key.Group) ? baseline.Name : null;
    }

    public static IEnumerable<string> Columns => [.. PairedColumns, .. TestColumns];

    /// <summary>Where every pair differs alike there is no t, and the exact sign test stands in.</summary>
    private double P =>
        TTest.OfMean(differences)?.P ?? (pairs.Length == 1 ? None : differences.Mean == 0 ? 1 : Math.ScaleB(1, 1 - pairs.Length));

    /// <summary>Every outcome that a scenario shares with its baseline, where that was run too.</summary>
    public static List<Comparison> Among(IReadOnlyList<ScenarioOutcomes> scenarios) =>
    [
        .. from scenario in scenarios
           join baseline in scenarios on scenario.Baseline equals baseline.Name
           from key in scenario.Keys
           let runs = scenario[key].Zip(baseline[key]).Index().Where(run =>
               double.IsFinite(run.Item.First - run.Item.Second)).Select(run => run.Index).ToArray()
           where runs.Length > 0
           select new Comparison(scenario, baseline, key, runs),
    ];

    /// <summary><c>comparisons.csv</c>. The comparisons of one group and outcome are a family.</summary>
    public static ResultTable PairedTable(IReadOnlyList<Comparison> comparisons)
    {
        var adjusted = comparisons.GroupBy(comparison => comparison.key)
            .SelectMany(family => family.Zip(Holm.Adjust([.. family.Select(comparison => comparison.P)]))).ToDictionary();
        return new("comparisons", PairedColumns, comparisons.Select(comparison => comparison.PairedRow(adjusted[comparison])));
    }

    /// <summary><c>t_tests.csv</c></summary>
    public static ResultTable TestTable(IReadOnlyList<Comparison> comparisons) =>
        new("t_tests", TestColumns, comparisons.SelectMany(comparison => comparison.TestRows()));

    private Cell[] PairedRow(double adjustedP)
    {
        var (interval, note) =
            TTest.OfMean(differences) is { } test ? (test.Interval, "")
            : pairs.Length == 1 ? (new(None, None), "one replicate gives no interval or test")
            : (ConfidenceInterval.Around(differences.Mean, 0),
                differences.Mean == 0 ? "no variance: equal in every replicate"
                    : "no variance: the same difference in every replicate; p is from the sign test");
        return [.. names, differences.Mean, interval.Low, interval.High, P, adjustedP, pairs.Length, diedOut, Noted(note)];
    }

    private IEnumerable<Cell[]> TestRows()
    {
        var (own, other) = (Array.ConvertAll(pairs, pair => pair.First), Array.ConvertAll(pairs, pair => pair.Second));
        var (first, second) = (Sample.Of(own), Sample.Of(other));
        var levene = Anova.Of([Levene.SpreadAboutMean(own), Levene.SpreadAboutMean(other)]);
        (string, TTest?)[] tests = [("paired", TTest.OfMean(differences)), ("student", TTest.Student(first, second)),
            ("welch", TTest.Welch(first, second))];
        foreach (var (name, test) in tests)
        {
            var (low, high) = test?.Interval ?? new(None, None);
            yield return
            [
                .. names, name, differences.Mean, test?.StandardError ?? None, low, high, test?.Statistic ?? None,
                test?.DegreesOfFreedom ?? None,
                test?.P ?? None, test?.PLess ?? None, test?.PGreater ?? None, levene?.Statistic ?? None, levene?.P ?? None,
                Noted(test is null ? "no variance to test against" : levene is null
                    ? "the spreads do not vary enough for Levene's test"
                    : ""),
            ];
        }
    }

    private string Noted(string note) => emptyIn is null ? note : $"the group has nobody in {emptyIn}{(note.Length > 0 ? "; " : "")}{note}";
}
