namespace AgentEpi.Reports.Sections;

/// <summary>The agents against each set of equations derived from them.</summary>
internal static class OdeSection
{
    public static Section Of(RunResults run)
    {
        var fits = run.Rows("ode_fit").ToLookup(row => row["scenario"]);
        var curves = run.Rows("ode_daily").GroupBy(row => row["scenario"]).Where(rows => fits.Contains(rows.Key))
            .Select(rows => Curves(run.StyleOf(rows.Key), [.. rows], [.. fits[rows.Key]]));

        // The richest grouping that can still be read comes first.
        var matrices = run.Rows("ode_mixing").GroupBy(row => (Scenario: row["scenario"], Grouping: row["grouping"]))
            .Where(rows => rows.Count() > 1)
            .OrderBy(rows => rows.Key.Scenario != run.Scenarios[0]).ThenBy(rows => rows.Key.Grouping != "age")
            .Select(rows =>
                Matrix.Mixing.View([], rows, Matrix.MostContacts, ("Scenario", rows.Key.Scenario), ("Grouping", rows.Key.Grouping)));
        return new(
            "Would equations have done?",
            new Figure("ode", "The agents against each set of equations", curves)
            {
                Note = "Each line is an ODE derived from the agents' contacts, with people grouped in one way. Nothing is fitted. "
                    + "The band holds the middle 90% of the agents' runs.",
            },
            new Figure("ode-mixing", "The mixing behind the equations", matrices) { Note = "As on day 0." });
    }

    private static View Curves(Style scenario, List<Line> days, List<Line> fit)
    {
        var (group, simplest) = (fit[0]["group"], fit[0]["simplest"]);
        var groupings = days.Where(row => row["group"] == group).GroupBy(row => row["grouping"]).ToList();
        var band = groupings.Take(1).Select(rows => new Series(Mark.Line, new("agents", scenario.Color), rows.Numbers("day"), [])
        {
            Low = rows.Numbers("agents_low"),
            High = rows.Numbers("agents_high"),
        });
        var lines = groupings.Select((rows, index) =>
            new Series(Mark.Line, Palette.Other(index, rows.Key), rows.Numbers("day"), rows.Numbers("infectious")));
        var closest = fit.Where(row => row["outcome"] == "attack_rate").MinBy(row => Math.Abs(row.Number("error")))!;
        return new(
            $"In {Quoted(scenario.Name)}, " + (groupings.Exists(rows => rows.Key == simplest)
                    ? $"the simplest equations within tolerance are {Quoted(simplest)}. "
                    : "no equations are within tolerance. ")
                + $"On the attack rate, {Quoted(closest["grouping"])} comes closest: {Percent(closest.Number("ode"))} "
                + $"against the agents' {Percent(closest.Number("agents"))}.",
            new(new("Day"), new($"Infectious among {Members(group)}"), [.. band, .. lines]),
            ("Scenario", scenario.Name))
        {
            Numbers = Errors(fit) with { Folded = false },
        };
    }

    private static Table Errors(List<Line> fit) => new(
        "Errors: the equations minus the agents' mean",
        ["Grouping", "Groups", "R0", "Attack rate (points)", "Peak day (days)", "Peak size", "Within tolerance"],
        [
            .. fit.GroupBy(row => row["grouping"]).Select(rows =>
            {
                double Of(string outcome, string column) =>
                    rows.FirstOrDefault(row => row["outcome"] == outcome)?.Number(column) ?? double.NaN;

                var (share, size) = (Quantity.Of("attack_rate"), Of("peak_infectious", "error"));
                return (string[])
                [
                    rows.Key, rows.First()["groups"], Number(Of("r0", "ode")), share.Signed(Of("attack_rate", "error")),
                    Quantity.Of("peak_day").Signed(Of("peak_day", "error")), share.Signed(size) + (double.IsNaN(size) ? "" : "%"),
                    rows.All(row => row["within_tolerance"].Length == 0 || row.Is("within_tolerance")) ? "yes" : "no",
                ];
            }),
        ]);
}
