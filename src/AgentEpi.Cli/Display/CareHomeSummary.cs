using AgentEpi.Compartments.CareHomes;
using AgentEpi.Results;
using AgentEpi.Statistics;

namespace AgentEpi.Cli.Display;

/// <summary>The closing table of <c>model: care-home</c>: the true R0, and what became of the residents.</summary>
internal static class CareHomeSummary
{
    private const int MostRows = 48;

    public static void Show(StudyResults results, Terminal terminal)
    {
        var manifest = results.Manifest;
        var isOde = string.Equals(manifest.Study?["method"]?.ToString().Trim(), "ode", StringComparison.OrdinalIgnoreCase);
        var rows = results.Points.SelectMany(_ => results.Scenarios, (point, scenario) => (Point: point, Scenario: scenario)).ToList();
        terminal.Table(
            $"{manifest.Name}: residents over {manifest.Days:N0} days, "
            + (isOde ? "by the equations" : manifest.Replicates == 1 ? "1 replicate"
                : $"means of {manifest.Replicates:N0} replicates with 95% intervals"),
            [.. manifest.Sweep.Keys, "scenario", "true R0", "introduction", "outbreak", "infected", "deaths", "ill at peak", "peak day"],
            rows.Take(MostRows).Select(row =>
            {
                IReadOnlyList<double> Of(string outcome) => results.Outcome(row.Scenario, CareHomeRun.Residents, outcome, row.Point);

                return (string[])
                [
                    .. row.Point.Values,
                    row.Scenario,
                    $"{results.Outcome(row.Scenario, Outcome.Everyone, "r0", row.Point)[0]:0.00}",
                    Chance(Of("introduction")),
                    Chance(Of("outbreak")),
                    .. ((string[])["infections", "deaths", "peak_symptomatic", "peak_symptomatic_day"])
                        .Select(name => $"{Of(name).Average():N1}"),
                ];
            }),
            nameColumns: manifest.Sweep.Count + 1);
        if (rows.Count > MostRows)
        {
            terminal.Print($"The other {rows.Count - MostRows:N0} rows are in the results.");
        }

        if (isOde)
        {
            terminal.Print("The equations give no chances: \"yes\" means that their count of infected residents reaches the threshold.");
        }

        var unfinished =
            rows.Where(row => results.Outcome(row.Scenario, Outcome.Everyone, "peak_day", row.Point).Contains(manifest.Days - 1));
        if (string.Join(", ", unfinished.Select(row => row.Scenario).Distinct()) is { Length: > 0 } names)
        {
            terminal.Print($"The town's epidemic can be at its highest on the last day in: {names}. Raise \"days\" to see all of it.");
        }

        foreach (var note in results.Rows("plans").Where(row => row["note"] != "").GroupBy(row => row["note"], row => row["scenario"]))
        {
            terminal.Print($"In {string.Join(", ", note.Distinct())}, {note.Key}.");
        }
    }

    private static string Chance(IReadOnlyList<double> events)
    {
        var (low, high) = ConfidenceInterval.Wilson((int)events.Sum(), events.Count);
        return events is [var only] ? only == 1 ? "yes" : "no" : $"{events.Average():0%} ({100 * low:0} to {100 * high:0})";
    }
}
