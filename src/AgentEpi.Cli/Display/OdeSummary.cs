using AgentEpi.Results;

namespace AgentEpi.Cli.Display;

/// <summary>How far each ODE approximation is from the agents: in full for the first scenario, and as a verdict for each.</summary>
internal static class OdeSummary
{
    public static void Show(StudyResults results, Terminal terminal)
    {
        // A sweep has a fit for every point, which is too much to show.
        if (results.Manifest.Sweep.Count > 0 || results.Rows("ode_fit").GroupBy(row => row["scenario"])
            .ToList() is not [var first, ..] scenarios)
        {
            return;
        }

        terminal.Table(
            $"ODE minus agents: scenario \"{first.Key}\", group \"{first.First()["group"]}\"",
            ["grouping", "groups", "R0", "attack rate", "peak day", "peak size", "days in 90% band"],
            first.GroupBy(row => row["grouping"]).Select(rows =>
            {
                var outcomes = rows.ToDictionary(row => row["outcome"]);
                var inBand = outcomes["share_of_days_in_band"].Number("ode");
                return (string[])
                [
                    rows.Key,
                    rows.First()["groups"],
                    $"{outcomes["r0"].Number("ode"):0.00}",
                    $"{100 * outcomes["attack_rate"].Number("error"):+0.0;-0.0;0.0} points",
                    $"{outcomes["peak_day"].Number("error"):+0;-0;0} days",
                    $"{100 * outcomes["peak_infectious"].Number("error"):+0;-0;0}%",
                    double.IsNaN(inBand) ? "no band" : $"{100 * inBand:0}%",
                ];
            }));
        foreach (var verdict in scenarios.GroupBy(scenario => scenario.First()["simplest"], scenario => scenario.Key))
        {
            terminal.Print((verdict.Key == "none"
                ? "No grouping is within tolerance"
                : $"The simplest grouping within tolerance is \"{verdict.Key}\"")
                + $" for: {string.Join(", ", verdict)}.");
        }
    }
}
