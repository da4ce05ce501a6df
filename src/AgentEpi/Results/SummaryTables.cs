using AgentEpi.Statistics;

namespace AgentEpi.Results;

/// <summary>The tables that describe one scenario's replicates: all together, and apart by whether they died out.</summary>
internal static class SummaryTables
{
    private const string Introduction = "introduction";
    private const string Outbreak = "outbreak";
    private const double None = double.NaN;

    private static readonly string[] SummaryColumns =
        ["group", "outcome", "n", "mean", "sd", "low", "high", "interval_method", "min", .. Quantiles.Names, "max", "note"];

    private static readonly string[] DiedOutColumns = ["n", "died_out", "died_out_share", "low", "high", "rule"];

    public static IEnumerable<string> Columns => [.. SummaryColumns, .. DiedOutColumns];

    public static ResultTable Summary(ScenarioOutcomes scenario) => new("summary", SummaryColumns, Rows(scenario, _ => true));

    public static IEnumerable<ResultTable> Of(ScenarioOutcomes scenario, DieOutRule rule)
    {
        var (runs, diedOut) = (scenario.DiedOut.Count, scenario.DiedOut.Count(died => died));
        var (low, high) = ConfidenceInterval.Wilson(diedOut, runs);
        yield return Summary(scenario);
        yield return new("died_out", DiedOutColumns,
            [[runs, diedOut, (double)diedOut / runs, runs > 1 ? low : None, runs > 1 ? high : None, rule.ToString()]]);
        if (runs > 1)
        {
            yield return new("summary_by_fate", ["died_out", .. SummaryColumns],
                from died in scenario.DiedOut.Distinct().Order()
                from row in Rows(scenario, run => scenario.DiedOut[run] == died)
                select (Cell[])[Cell.Of(died), .. row]);
        }
    }

    /// <param name="includes">Chooses replicates, counted from 0.</param>
    private static IEnumerable<Cell[]> Rows(ScenarioOutcomes scenario, Func<int, bool> includes)
    {
        foreach (var (group, outcome) in scenario.Keys)
        {
            var values = scenario[(group, outcome)];

            // A count that happens to be 0 or 1 in every run, such as the people of a tiny group, is no event.
            var isEvent = values.All(value =>
                value is 0 or 1 or None) && (outcome is Introduction or Outbreak || (values.Contains(0) && values.Contains(1)));
            yield return [group, outcome, .. Describe(values.Where((_, run) => includes(run)), isEvent, "no run has this outcome")];
            if (outcome == Outbreak && scenario[(group, Introduction)] is { Count: > 0 } introduced)
            {
                var given = values.Where((_, run) => includes(run) && introduced[run] > 0);
                yield return [group, $"{Outbreak}_given_{Introduction}", .. Describe(given, isEvent, "no run had an introduction")];
            }
        }
    }

    private static Cell[] Describe(IEnumerable<double> values, bool isEvent, string noteIfNone)
    {
        double[] sorted = [.. values.Where(double.IsFinite).Order()];
        if (sorted.Length == 0)
        {
            return [0, .. Enumerable.Repeat<Cell>(None, SummaryColumns.Length - 4), noteIfNone];
        }

        var sample = Sample.Of(sorted);
        var (interval, method, note) =
            isEvent ? (ConfidenceInterval.Wilson(sorted.Count(value => value == 1), sorted.Length), "wilson", "")
            : TTest.OfMean(sample) is { } test ? (test.Interval, "t", "")
            : sample.Count == 1 ? (new(None, None), "", "one replicate gives no interval")
            : (ConfidenceInterval.Around(sample.Mean, 0), "", "no variance: every replicate gave this value");
        var deviation = sample.Count > 1 ? Math.Sqrt(sample.Variance) : None;
        return [sample.Count, sample.Mean, deviation, interval.Low, interval.High, method, sorted[0], .. Quantiles.Of(sorted), sorted[^1],
            note];
    }
}
