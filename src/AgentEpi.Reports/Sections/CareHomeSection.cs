using AgentEpi.Populations;

namespace AgentEpi.Reports.Sections;

/// <summary>Whether the disease got into a care home, who brought it, and who worked when.</summary>
internal static class CareHomeSection
{
    private const int RosterDays = 14;

    private static readonly string[] Weekdays = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
    private static readonly string[] Compared = ["outbreak", "introduction", "outbreak_given_introduction", "attack_rate", "deaths"];

    public static Section Of(RunResults run) => new(
        "The care home",
        new Figure("care-home", "Introductions and outbreaks", Chances(run))
        {
            Note = "An introduction is any infected resident, and an outbreak is at least "
                + $"{run.Manifest.Study?["outbreak_size"]?.ToString() ?? "10"} of them in one home. "
                + "Lines are 95% intervals.",
        },
        Carriers(run),
        new Table(
            "What each plan does to R0.",
            ["Scenario", "True R0, as usual", "Under the plan", "Isolated"],
            [
                .. run.Rows("plans").Select(row => (string[])
                    [row["scenario"], Number(row.Number("r0_usual")), Number(row.Number("r0_plan")),
                        Percent(row.Number("isolated_share"))]),
            ]),
        Roster(run.Rows("roster").GroupBy(row => row["scenario"])));

    /// <summary>The first home's roster, under each scenario.</summary>
    public static Figure Roster(IEnumerable<IGrouping<string, Line>> scenarios) =>
        new("roster", "The staff roster", scenarios.Select(rows =>
    {
        var home = rows.First()["care_home"];
        var staff = rows.Where(row => row["care_home"] == home).ToList();
        var shifts = staff.GroupBy(Shift, row => DayPattern.Parse(row["days"], new("roster.csv"))).ToList();
        var days = Enumerable.Range(0, RosterDays).Select(day => $"{Weekdays[day % 7]} {day}");
        var chart = Chart.Heat(
            Axis.Of(days, "Day"), Axis.Of(shifts.Select(shift => shift.Key)), new("Staff on the shift"),
            (shift, day) => shifts[shift].Count(pattern => pattern.Includes(day)));
        var counts = chart.Series[0].Z!;
        return new View(
            $"{Quoted(home)} has {staff.Count:N0} staff, who work there for {Number(staff.Numbers("hours_a_week").Average())} hours a week "
                + $"on average. A shift has {Number(counts.Min())} to {Number(counts.Max())} of them.",
            chart,
            rows.Key.Length > 0 ? [("Scenario", rows.Key)] : [])
        {
            Numbers = new(
                "Who works when",
                ["Person", "Shift", "Works", "Wing", "Lives in", "Hours a week"],
                staff.ConvertAll(row => (string[])
                [
                    row["person_id"], Shift(row), row["works"], row["wing"].Length > 0 ? row["wing"] : "all",
                    row.Is("lives_in") ? "yes" : "no",
                    Number(row.Number("hours_a_week")),
                ]),
                NameColumns: 5),
        };
    }));

    private static string Shift(Line row) => $"{row["shift"]} {row["start"]}–{row["end"]}";

    private static IEnumerable<View> Chances(RunResults run)
    {
        var compartments = run.Rows("compartment_summary").Where(row => row["group"] == RunResults.CareResidents)
            .ToDictionary(row => (row["scenario"], row["outcome"]));
        foreach (var quantity in run.IsRandom ? Compared.Select(Quantity.Of) : [])
        {
            var rows = run.Scenarios.Select(scenario => run.Summary(scenario, RunResults.CareResidents, quantity.Outcome))
                .OfType<Line>().Where(row => row["mean"].Length > 0).ToList();
            if (rows.Count == 0)
            {
                continue;
            }

            Line? Beside(Line row) => compartments.GetValueOrDefault((row["scenario"], quantity.Outcome));
            string Told(Line? row) => row is null ? "–"
                : quantity.Show(row.Number("mean"))
                    + (row["low"].Length > 0 ? $" ({quantity.Show(row.Number("low"), row.Number("high"))})" : "");

            var marks = rows.SelectMany((row, index) => Beside(row) is { } other
                ? [MarkOf(run, row, index - 0.1), MarkOf(run, other, index + 0.25) with { Hollow = true }]
                : (Series[])[MarkOf(run, row, index)]);
            var lowest = rows.MinBy(row => row.Number("mean"))!;
            yield return new(
                $"The {quantity.Noun} was {Told(rows[0])} in {Quoted(rows[0]["scenario"])}"
                    + (lowest == rows[0] ? "." : $", and {Told(lowest)} in {Quoted(lowest["scenario"])}.")
                    + (compartments.Count > 0 ? " Filled marks are the agents, and hollow ones the compartment model." : ""),
                new(quantity.Axis, Axis.Of(rows.Names("scenario")), [.. marks]),
                ("Outcome", quantity.Noun))
            {
                Numbers = new(
                    $"{quantity.Title}, with 95% intervals",
                    compartments.Count > 0 ? ["Scenario", "Agents", "Compartments"] : ["Scenario", quantity.Title],
                    rows.ConvertAll(row =>
                        (string[])[row["scenario"], Told(row), .. compartments.Count > 0 ? [Told(Beside(row))] : (string[])[]])),
            };
        }
    }

    private static Series MarkOf(RunResults run, Line row, double height) =>
        new(Mark.Points, run.StyleOf(row["scenario"]), [row.Number("mean")], [height])
        {
            Low = [row.Number("low")],
            High = [row.Number("high")],
            Keyed = false,
        };

    private static Table Carriers(RunResults run)
    {
        string[] outcomes = ["homes_with_outbreak", "outbreaks_from_staff", "outbreaks_from_visitors"];
        return new(
            $"Who brought the outbreaks in, over {Count(run.Manifest.Replicates, "run")}.",
            ["Scenario", "Outbreaks", "By staff", "By visitors"],
            [
                .. from scenario in run.Scenarios
                   where run.Summary(scenario, RunResults.CareResidents, outcomes[0]) is not null
                   let totals = outcomes.Select(outcome => run.Mean(scenario, RunResults.CareResidents, outcome) * run.Manifest.Replicates)
                   select (string[])[scenario, .. totals.Select(total => Number(total))],
            ]);
    }
}
