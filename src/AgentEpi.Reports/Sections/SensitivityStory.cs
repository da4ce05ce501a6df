using System.Text.Json.Nodes;

namespace AgentEpi.Reports.Sections;

/// <summary>The report of <c>sensitivity</c>.</summary>
internal static class SensitivityStory
{
    private static readonly (string Column, string Title)[] Indices = [("total", "total"), ("first_order", "first order")];

    public static Story Of(ResultFolder folder)
    {
        var outcomes = folder.Rows("indices").GroupBy(row => (row["scenario"], row["group"], row["outcome"])).Select(rows => rows.ToList())
            .ToList();
        var days = folder.Rows("daily_indices").GroupBy(row => (row["scenario"], row["group"], row["column"]));
        var ranges = (folder.Record["parameters"] as JsonArray ?? [])
            .Select(each => (string[])[$"{each?["name"]}", $"{each?["min"]}", $"{each?["max"]}"]);
        var several = folder.Texts("scenarios").Count > 1;
        var findings =
            outcomes.ConvertAll(rows => new Finding(Describe(rows)) { Heading = several ? $"In {Quoted(rows[0]["scenario"])}" : "" });
        return new(
            folder.Text("name"),
            $"Sensitivity · {Count(folder.Number("samples"), "sample")} · {Count(folder.Number("runs"), "run")}",
            findings.Count == 0 ? "Only daily counts were analyzed." : (several ? $"{findings[0].Heading}: " : "") + findings[0].Text,
            [.. findings.Skip(1), new("The shares hold only for the ranges that were sampled.") { Heading = "Keep in mind" }],
            [
                new(
                    "Which settings decide the results",
                    new Figure("indices", "Sobol' indices", outcomes.Where(rows => rows[0]["total"].Length > 0).Select(Bars))
                    {
                        Note = "First order is the share of the variance due to a setting alone; total adds its interactions. "
                            + "Lines are 95% intervals. Estimates can fall a little outside 0 to 100%.",
                    },
                    new Figure("daily-indices", "Sobol' indices over time",
                        from rows in days from index in Indices select Daily([.. rows], index))
                    {
                        Note =
                            "Bands are 95% intervals. A day on which the count does not vary is a gap. The axis is cut at −10% and 120%.",
                    }),
                MethodSection.Of(folder, "How the indices were measured",
                    new Table("The ranges sampled", ["Setting", "From", "To"], [.. ranges])),
            ])
        {
            Warnings = folder.Texts("warnings"),
        };
    }

    private static string Describe(List<Line> rows)
    {
        var subject = $"The {Quantity.Of(rows[0]["outcome"]).Noun} among {Members(rows[0]["group"])}";
        if (rows[0]["total"].Length == 0)
        {
            return $"{subject} did not vary.";
        }

        var ranked = rows.OrderByDescending(row => row.Number("total")).ToList();
        var top = ranked[0];
        var rivals = ranked.Skip(1).Where(row => row.Number("total_high") >= top.Number("total_low")).Names("parameter");
        return $"{subject} {(rivals.Count > 0 ? "seems to depend" : "depends")} most on {Quoted(top["parameter"])}, which has a part in "
            + $"{100 * top.Number("total"):0}% of its variance (95% interval {100 * top.Number("total_low"):0} to "
            + $"{100 * top.Number("total_high"):0}%)."
            + (rivals.Count > 0 ? $" But {List(rivals.Select(Quoted))} may matter as much." : "");
    }

    private static View Bars(List<Line> rows) => new(
        Describe(rows),
        new(new("Share of the variance", Percent: true), Axis.Of(rows.Names("parameter")),
        [
            .. Indices.Select((index, order) => new Series(
                Mark.Points, Palette.Other(order, index.Title) with { Pattern = order }, rows.Numbers(index.Column),
                [.. Chart.Positions(rows.Count).Select(row => row - 0.1 + (0.3 * order))])
            {
                Low = rows.Numbers($"{index.Column}_low"),
                High = rows.Numbers($"{index.Column}_high"),
            }),
        ]),
        ("Scenario", rows[0]["scenario"]), ("Group", rows[0]["group"]), ("Outcome", Quantity.Of(rows[0]["outcome"]).Noun))
    {
        Numbers = new("Shares of the variance", ["Setting", "Total", "95% interval", "First order", "95% interval"],
            rows.ConvertAll(row => (string[])
        [
            row["parameter"],
            .. Indices.SelectMany(index => (string[])
            [
                Percent(row.Number(index.Column)),
                $"{Percent(row.Number($"{index.Column}_low"))} to {Percent(row.Number($"{index.Column}_high"))}",
            ]),
        ])),
    };

    private static View Daily(List<Line> rows, (string Column, string Title) index)
    {
        var leaders = rows.Where(row => row[index.Column].Length > 0).GroupBy(row => row["day"])
            .Select(day => day.MaxBy(row => row.Number(index.Column))!["parameter"]).CountBy(name => name)
                .OrderByDescending(each => each.Value).ToList();
        var lines = rows.GroupBy(row => row["parameter"]).Where(_ => leaders.Count > 0).Select((days, order) =>
            new Series(Mark.Line, Palette.Other(order, days.Key), days.Numbers("day"), days.Numbers(index.Column))
            {
                Low = days.Numbers($"{index.Column}_low"),
                High = days.Numbers($"{index.Column}_high"),
            });
        return new(
            $"For {Plain(rows[0]["column"])}, the largest estimate is that of "
                + $"{List(leaders.Select(each => $"{Quoted(each.Key)} on {Count(each.Value, "day")}"))}.",
            new(new("Day"), new("Share of the variance", Percent: true) { Min = -0.1, Max = 1.2 }, [.. lines]),
            ("Scenario", rows[0]["scenario"]), ("Group", rows[0]["group"]), ("Count", Plain(rows[0]["column"])), ("Index", index.Title));
    }
}
