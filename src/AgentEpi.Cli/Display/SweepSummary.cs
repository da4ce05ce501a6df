using AgentEpi.Results;

namespace AgentEpi.Cli.Display;

/// <summary>The closing table of a sweep: the main outcomes at its first points, as means over replicates.</summary>
internal static class SweepSummary
{
    private const int MostRows = 40;

    public static void Show(StudyResults results, Terminal terminal)
    {
        var (manifest, group) = (results.Manifest, RunSummary.MainGroup(results));
        (string Heading, string Outcome, string Format)[] known =
        [
            ("R0", "r0", "0.000"), ("attack rate", "attack_rate", "0.0%"), ("residents infected", "resident_attack_rate", "0.0%"),
            ("transients infected", "transient_attack_rate", "0.0%"), ("outbreaks", "outbreak", "0.0%"),
            ("infections", "infections", "N1"), ("peak day", "peak_day", "0.0"),
        ];
        var columns = known.Where(column =>
            results.Find(results.Scenarios[0], group, column.Outcome, results.Points[0]) is not null).ToList();
        var rows = results.Points.SelectMany(point => results.Scenarios.Select(scenario => (string[])
        [
            .. point.Values,
            scenario,
            .. columns.Select(column =>
                results.Find(scenario, group, column.Outcome, point)?.Average().ToString(column.Format, null) ?? ""),
        ]));
        terminal.Table(
            $"{manifest.Name}: group \"{group}\" at {results.Points.Count:N0} points{(manifest.Replicates == 1 ? "" : $", means of {manifest.Replicates:N0} replicates")}",
            [.. manifest.Sweep.Keys, "scenario", .. columns.Select(column => column.Heading)],
            rows.Take(MostRows),
            nameColumns: manifest.Sweep.Count + 1);
        if (((long)results.Points.Count * results.Scenarios.Count) - MostRows is > 0 and var more)
        {
            terminal.Print($"The other {more:N0} rows are in the results.");
        }
    }
}
