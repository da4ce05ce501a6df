using AgentEpi.Statistics;
using MathNet.Numerics.Statistics;

namespace AgentEpi.Results;

/// <summary><c>daily_summary.csv</c>: each daily count's mean and quantiles over the replicates of one scenario.</summary>
internal static class DailySummary
{
    public static IReadOnlyList<string> Columns { get; } = ["day", "group", "measure", "mean", .. Quantiles.Names];

    public static ResultTable Of(IReadOnlyList<DailyCounts> runs) => new("daily_summary", Columns,
        from day in Enumerable.Range(0, runs[0].Days)
        from index in Enumerable.Range(0, runs[0].Groups.Count)
        from column in Enumerable.Range(0, runs[0].Columns.Count)
        let sorted = runs.Select(run => run[day, index][column]).Order().ToArray()
        select (Cell[])[day, runs[0].Groups[index], runs[0].Columns[column], ArrayStatistics.Mean(sorted), .. Quantiles.Of(sorted)]);
}
