using AgentEpi.Results;

namespace AgentEpi.Cli.Display;

/// <summary>Whom each intervention touched and what it cost, for the costs that any of them had.</summary>
internal static class InterventionCosts
{
    private static readonly string[] Costs = ["days_active", "people", "person_days_isolated", "visits_lost", "shifts_lost", "tests",
        "doses"];

    public static void Show(StudyResults results, Terminal terminal)
    {
        // Under a sweep there is one row for each point, which only the file can hold.
        var rows = results.Rows("intervention_summary").ToList();
        if (rows.Count > 0 && rows.DistinctBy(row => (row["scenario"], row["intervention"])).Count() == rows.Count)
        {
            var costs = Costs.Where(cost => rows.Exists(row => row.Number(cost) > 0)).ToList();
            terminal.Table(
                "Interventions: means over replicates",
                ["scenario", "intervention", .. costs.Select(cost => cost.Replace('_', ' '))],
                rows.Select(row => (string[])[row["scenario"], row["intervention"], .. costs.Select(cost => $"{row.Number(cost):N0}")]),
                nameColumns: 2);
        }
    }
}
