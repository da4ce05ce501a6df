namespace AgentEpi.Reports.Sections;

/// <summary>What the interventions took, and the infections that they averted.</summary>
internal static class CostSection
{
    private static readonly (string Column, string Title)[] Costs =
    [
        ("visits_lost", "Visits lost"), ("person_days_isolated", "Person-days at home"), ("shifts_lost", "Shifts lost"), ("tests", "Tests"),
        ("doses", "Doses"), ("other_cost", "Other cost"), ("people", "People affected"),
    ];

    public static Section Of(RunResults run)
    {
        var rows = run.Rows("intervention_summary").ToList();
        var costs = Costs.Where(cost => rows.Sum(cost.Column) > 0).ToList();
        var byScenario = rows.ToLookup(row => row["scenario"]);
        var compared = run.Scenarios.Where(byScenario.Contains)
            .Select(scenario => run.Compare(scenario, run.MainGroup, "infections")).OfType<Comparison>().ToList();

        // The cost that most scenarios have comes first.
        var views = costs.OrderByDescending(cost => compared.Count(each => Extra(each, cost.Column) != 0)).Select(ViewOf);
        return new(
            "Benefit and cost",
            new Figure("benefit-and-cost", "Infections averted, and what it took", views)
            {
                Note = "Both are measured from each scenario's baseline, and higher and further left is better. "
                    + (run.Manifest.Replicates > 1 ? "Lines are 95% intervals; a hollow mark is not a clear difference. " : "")
                    + "Costs are summed over a scenario's interventions, so what two of them both take counts twice.",
            },
            new Table(
                $"Each intervention's reach{(run.Manifest.Replicates > 1 ? ", as means over runs" : "")}",
                ["Scenario", "Intervention", "Acted in runs", "Days in force", .. costs.Select(cost => cost.Title)],
                rows.ConvertAll(row => (string[])
                [
                    row["scenario"], row["intervention"], Percent(row.Number("share_of_runs_acted")), Number(row.Number("days_active")),
                    .. costs.Select(cost => Number(row.Number(cost.Column))),
                ]),
                NameColumns: 2)
            { Folded = rows.Count > 8 });

        double Extra(Comparison each, string column) => byScenario[each.Scenario].Sum(column) - byScenario[each.Baseline].Sum(column);

        View ViewOf((string Column, string Title) cost)
        {
            var best = compared.Where(each => each.IsClear && each.Difference < 0).MinBy(each => each.Difference);
            var series = compared.Select(each =>
                new Series(Mark.Points, run.StyleOf(each.Scenario) with { Off = false }, [Extra(each, cost.Column)], [-each.Difference])
                {
                    Low = [-each.High],
                    High = [-each.Low],
                    Hollow = !each.IsClear,
                });
            return new(
                best is null ? $"No scenario with an intervention clearly averted infections among {Members(run.MainGroup)}."
                    : $"{Quoted(best.Scenario)} had the largest clear benefit: {Number(-best.Difference)} fewer infections among "
                        + $"{Members(run.MainGroup)}. {cost.Title}: {Number(Extra(best, cost.Column))}.",
                new(new(cost.Title), new("Infections averted"), [.. series]),
                ("Cost", cost.Title.ToLowerInvariant()));
        }
    }
}
