namespace AgentEpi.Reports.Sections;

/// <summary>The scenarios side by side: their outcomes, their paired differences, and the spread of single runs.</summary>
internal static class ComparisonSection
{
    private const int MostDots = 200;

    public static Section Of(RunResults run) => new(
        run.Scenarios.Count > 1 ? "The scenarios compared" : "Outcomes",
        new Figure("differences", "What each scenario changed", run.Measures.Select(each => Forest(run, each.Group, each.Quantity)))
        {
            Note = (run.Manifest.Replicates == 1 ? "Each scenario minus its baseline."
                : "Each scenario minus its baseline, run by run, with the mean's 95% interval. A filled mark is a clear difference, "
                    + "after Holm's adjustment for the number of comparisons."),
        },
        Overview(run),
        run.Manifest.Replicates > 1 ? Spread(run) : null);

    private static Table Overview(RunResults run)
    {
        var quantities = run.Measures.Where(each => each.Group == run.MainGroup).Select(each => each.Quantity).Take(7).ToList();
        return new(
            $"{(run.Manifest.Replicates > 1 ? "Mean outcomes" : "Outcomes")} among {Members(run.MainGroup)}.",
            ["Scenario", .. quantities.Select(quantity => quantity.Title)],
            [
                .. run.Scenarios.Where(_ => quantities.Count > 0).Select(scenario => (string[])
                    [scenario, .. quantities.Select(quantity => quantity.Show(run.Mean(scenario, run.MainGroup, quantity.Outcome)))]),
            ]);
    }

    private static View Forest(RunResults run, string group, Quantity quantity)
    {
        var rows = run.Scenarios.Select(scenario => run.Compare(scenario, group, quantity.Outcome)).OfType<Comparison>()
            .GroupBy(each => each.Baseline).SelectMany(family => family).ToList();
        var baselines = rows.Select(each => each.Baseline).Distinct().ToList();

        // With several baselines, an empty row names each.
        var slots = rows.GroupBy(each => each.Baseline)
            .SelectMany(family => family.Select(each => (Label: each.Scenario, Row: (Comparison?)each))
                .Prepend((Label: $"Against {Quoted(family.Key)}:", Row: null)).Skip(baselines.Count > 1 ? 0 : 1))
            .ToList();
        var series =
            from slot in slots.Index()
            let each = slot.Item.Row
            where each is not null
            select new Series(Mark.Points, run.StyleOf(each.Scenario), [each.Difference * quantity.ChangeScale], [slot.Index])
            {
                Low = [each.Low * quantity.ChangeScale],
                High = [each.High * quantity.ChangeScale],
                Hollow = run.IsRandom && !each.IsClear,
                Keyed = false,
            };
        var subject = $"{Capital(quantity.Among(group))}{(baselines is [var only] ? $", against {Quoted(only)}" : "")}";
        var (lower, higher) =
            (rows.Count(each => each.IsClear && each.Difference < 0), rows.Count(each => each.IsClear && each.Difference > 0));
        var unit = quantity.ChangeUnit.Length > 0 ? $" ({quantity.ChangeUnit})" : "";
        return new(
            run.Manifest.Replicates == 1
                ? $"{subject}: lower in {rows.Count(each => each.Difference < 0)} of {Count(rows.Count, "scenario")}"
                    + (run.IsRandom ? ", in one run each." : ".")
                : $"{subject}: " + List(
                    new[] { (lower, "clearly lower"), (higher, "clearly higher"), (rows.Count - lower - higher, "no clear difference") }
                    .Where(each => each.Item1 > 0).Select(each => $"{each.Item2} in {Count(each.Item1, "scenario")}")) + ".",
            new(new($"Difference{unit}"), Axis.Of(slots.Select(slot => slot.Label)), [.. series]),
            ("Group", group), ("Outcome", quantity.Noun))
        {
            Numbers = run.Manifest.Replicates == 1 ? null : new(
                subject,
                ["Scenario", "Against", "Verdict", $"Difference{unit}", "95% interval", "Adjusted p"],
                rows.ConvertAll(each => (string[])
                [
                    each.Scenario, each.Baseline, each.Verdict, quantity.Signed(each.Difference), quantity.Signed(each.Low, each.High),
                    each.AdjustedP < 0.001 ? "<0.001" : Number(each.AdjustedP, 2),
                ]),
                NameColumns: 3),
        };
    }

    private static Figure Spread(RunResults run)
    {
        var drawn = run.Measures.Select(each => each.Quantity.Outcome).Except(["introduction", "outbreak"]).ToHashSet();
        var values = run.Rows("outcomes").Where(row => row.Number("replicate") <= MostDots && drawn.Contains(row["outcome"]))
            .ToLookup(row => (row["scenario"], row["group"], row["outcome"]), row => row.Number("value"));
        return new("spread", "How much single runs differ", run.Measures.Select(each => ViewOf(each.Group, each.Quantity)))
        {
            Note = $"Each dot is one run{(run.Manifest.Replicates > MostDots ? $", of the first {MostDots}" : "")}. "
                + "The large mark is the median, and its line holds the middle 90% of runs.",
        };

        View ViewOf(string group, Quantity quantity)
        {
            var rows = run.Scenarios.Where(scenario => values.Contains((scenario, group, quantity.Outcome)))
                .Select(scenario => run.Summary(scenario, group, quantity.Outcome)).OfType<Line>().ToList();
            var series = rows.SelectMany((row, index) =>
            {
                var (style, runs) = (run.StyleOf(row["scenario"]), values[(row["scenario"], group, quantity.Outcome)].ToArray());

                // Steps of the golden ratio scatter the dots evenly, and alike every time.
                double[] heights = [.. runs.Select((_, dot) => Math.Round(index + (0.44 * ((dot * 0.618034 % 1) - 0.5)), 2))];
                return (Series[])
                [
                    new(Mark.Dots, style, runs, heights) { Keyed = false },
                    new(Mark.Points, style, [row.Number("median")], [index])
                    {
                        Low = [row.Number("q05")], High = [row.Number("q95")], Keyed = false,
                    },
                ];
            });
            return new(
                rows is [var first, ..]
                    ? $"In {Quoted(first["scenario"])}, the {quantity.Among(group)} ran from "
                        + $"{quantity.Show(first.Number("min"), first.Number("max"))}, with a median of "
                        + $"{quantity.Show(first.Number("median"))}."
                    : "",
                new(quantity.Axis with { FromZero = false }, Axis.Of(rows.Names("scenario")), [.. series]),
                ("Group", group), ("Outcome", quantity.Noun))
            {
                Numbers = new(
                    Capital(quantity.Among(group)),
                    ["Scenario", "Mean", "Its 95% interval", "Median", "Middle 90% of runs"],
                    rows.ConvertAll(row => (string[])
                    [
                        row["scenario"], quantity.Show(row.Number("mean")), quantity.Show(row.Number("low"), row.Number("high")),
                        quantity.Show(row.Number("median")), quantity.Show(row.Number("q05"), row.Number("q95")),
                    ])),
            };
        }
    }
}
