using AgentEpi.Results;

namespace AgentEpi.Cli.Display;

/// <summary>How each scenario differs from its baseline, and how many runs died out.</summary>
internal static class ComparisonSummary
{
    public static void Show(StudyResults results, Terminal terminal)
    {
        if (results.Manifest.Sweep.Count == 0)
        {
            ShowDifferences(results, terminal);
        }

        ShowDiedOut(results, terminal);
    }

    private static void ShowDifferences(StudyResults results, Terminal terminal)
    {
        var (manifest, group) = (results.Manifest, RunSummary.MainGroup(results));
        var scenarios = results.Rows("comparisons").Where(row => row["group"] == group).GroupBy(row => row["scenario"]).ToList();
        if (scenarios.Count > 0 && manifest.Replicates == 1)
        {
            terminal.Print("One replicate gives no intervals or tests. comparisons.csv has the plain differences.");
        }
        else if (scenarios.Count > 0)
        {
            terminal.Table(
                $"Paired differences: group \"{group}\", with 95% intervals",
                ["scenario", "compared to", "attack rate, points", "adjusted p", "peak day", "adjusted p"],
                scenarios.Select(rows =>
                    (string[])[rows.Key, rows.First()["compared_to"], .. Cells(rows, "attack_rate", 100), .. Cells(rows, "peak_day", 1)]),
                nameColumns: 2);
        }

        var unpaired = manifest.CompareTo.Where(scenario => scenario.Value is { } baseline && !results.Scenarios.Contains(baseline));
        foreach (var missing in results.Scenarios.Count > 1 ? unpaired.GroupBy(scenario => scenario.Value, scenario => scenario.Key) : [])
        {
            terminal.Print($"Not compared, since \"{missing.Key}\" was not run: {string.Join(", ", missing)}.");
        }
    }

    private static string[] Cells(IEnumerable<ResultRow> rows, string outcome, double unit)
    {
        if (rows.FirstOrDefault(row => row["outcome"] == outcome) is not { } row)
        {
            return ["", ""];
        }

        string Signed(string column) => $"{unit * row.Number(column):+0.00;-0.00;0.00}";

        return
        [
            row["low"] == row["high"]
                ? $"{Signed("difference")} in every run"
                : $"{Signed("difference")} ({Signed("low")} to {Signed("high")})",
            row.Number("p_adjusted") < 0.001 ? "<0.001" : $"{row.Number("p_adjusted"):0.000}",
        ];
    }

    private static void ShowDiedOut(StudyResults results, Terminal terminal)
    {
        var rows = results.Rows("died_out").ToList();
        var affected = rows.Where(row => row.Number("died_out") > 0).Select(row => row["scenario"]).ToHashSet();
        if (affected.Count > 0)
        {
            var counts = rows.GroupBy(row => row["scenario"]).Where(scenario => affected.Contains(scenario.Key))
                .Select(scenario =>
                    $"{scenario.Key} {scenario.Sum(row => row.Number("died_out")):N0} of {scenario.Sum(row => row.Number("n")):N0}");
            terminal.Print($"Runs that died out ({rows[0]["rule"]}): {string.Join(", ", counts)}.");
            terminal.Print(
                $"The figures above include them.{(results.Manifest.Replicates > 1 ? " summary_by_fate.csv shows them apart." : "")}");
        }
    }
}
