namespace AgentEpi.Reports.Sections;

/// <summary>The report of <c>calibrate</c>.</summary>
internal static class CalibrationStory
{
    public static Story Of(ResultFolder folder)
    {
        var (fit, trials) = (folder.Rows("fit").ToList(), folder.Rows("trials").DistinctBy(row => row["trial"]).ToList());
        var isSeries = fit.Exists(row => row["day"].Length > 0);
        return new(
            folder.Text("name"),
            $"Calibration · {Count(folder.Number("trials"), "trial")} · {Count(folder.Number("runs"), "run")}",
            folder.Text("verdict"),
            [.. folder.Rows("estimates").Select(Estimate)],
            [
                new("The fit", isSeries ? Series(fit, folder.Number("root_mean_square_error")) : Targets(fit), Search(trials, isSeries)),
                MethodSection.Of(folder, "How it was calibrated"),
            ])
        {
            Warnings = folder.Texts("warnings"),
        };
    }

    private static Finding Estimate(Line row) => new(
        (row.Is("identifiable")
            ? $"is {Number(row.Number("value"), 4)} (95% interval {Number(row.Number("low"))} to {Number(row.Number("high"))})."
            : $"is not identifiable: {Number(row.Number("value"), 4)} fits, but so do other values.")
            + (row.Is("on_bound") ? " That is at the end of its allowed range, so a better value may lie beyond." : ""),
        new(row["parameter"], Palette.Accent));

    private static Figure Series(List<Line> fit, double error)
    {
        var days = fit.Numbers("day");
        List<Series> series =
        [
            new(Mark.Line, Palette.Other(0, "fitted"), days, fit.Numbers("fitted")),
            new(Mark.Line, Palette.Other(1, "on fresh draws") with { Pattern = 1 }, days, fit.Numbers("check")),
            new(Mark.Points, new("observed", Palette.Ink), days, fit.Numbers("wanted")),
        ];
        return new("calibration", "The model against the observations", new View(
            $"Over {Count(fit.Count, "observed day")}, the root mean square error is {Number(error)}; "
                + $"the highest observation is {Number(fit.Numbers("wanted").Max())}.",
            new(new("Day"), new($"People: {Plain(fit[0]["measure"])}"), series.FindAll(each => each.Y.Any(double.IsFinite))))
        {
            Numbers = new("Day by day", ["Day", "Observed", "Fitted"],
                fit.ConvertAll(row => (string[])[row["day"], Number(row.Number("wanted")), Number(row.Number("fitted"))])),
        });
    }

    private static Figure Targets(List<Line> fit)
    {
        double[] Misses(string column) => [.. fit.Select(row => (row.Number(column) - row.Number("wanted")) / row.Number("tolerance"))];

        var rows = Chart.Positions(fit.Count);
        List<Series> series =
        [
            new(Mark.Points, new("target and tolerance", Palette.Gray), new double[fit.Count], rows)
            {
                Low = [.. rows.Select(_ => -1.0)], High = [.. rows.Select(_ => 1.0)],
            },
            new(Mark.Points, Palette.Other(0, "fitted"), Misses("fitted"), rows),
            new(Mark.Points, Palette.Other(1, "on fresh draws") with { Pattern = 1 }, Misses("check"), rows),
        ];
        var labels = fit.ConvertAll(row => $"{Plain(row["measure"])}, {row["group"]}, {row["scenario"]}");
        return new("calibration", "The model against the targets", new View(
            $"The fit meets {Misses("fitted").Count(miss => Math.Abs(miss) <= 1)} of {Count(fit.Count, "target")} within tolerance.",
            new(new("Miss (tolerances)"), Axis.Of(labels), series.FindAll(each => each.X.Any(double.IsFinite))))
        {
            Numbers = new("Targets", ["Outcome", "Target", "Tolerance", "Fitted", "On fresh draws"],
            [
                .. fit.Zip(labels, (row, label) => (string[])
                    [label, .. ((string[])["wanted", "tolerance", "fitted", "check"]).Select(column => Number(row.Number(column), 4))]),
            ]),
        });
    }

    private static Figure? Search(List<Line> trials, bool isSeries) => trials.Count == 0 ? null : new("search", "The search", new View(
        $"The error was {Number(trials[0].Number("error"))} in the first trial, and {Number(trials.Numbers("error").Min())} at its lowest.",
        new(
            new("Trial"),
            new($"Root mean square error ({(isSeries ? "people" : "tolerances")})"),
            [new(Mark.Dots, new("trial", Palette.Accent), trials.Numbers("trial"), trials.Numbers("error")) { Keyed = false }])));
}
