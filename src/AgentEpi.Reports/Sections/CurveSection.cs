namespace AgentEpi.Reports.Sections;

/// <summary>Epidemic curves, over the days on which interventions acted.</summary>
internal static class CurveSection
{
    public static Section Of(RunResults run)
    {
        var bands = run.Curves;
        var spells = Spells(run);
        var measures = bands.Keys.Select(key => key.Measure).Distinct().ToList();
        var replicates = run.Manifest.Replicates;
        var views =
            from measure in measures
            from each in run.Groups
            select ViewOf(each, measure);
        return new("The course of the epidemic", new Figure("curves", "Day by day", views)
        {
            Note = (replicates == 1 ? "" : "Lines are medians over runs, and a band holds the middle 90% of runs on each day. "
                    + (run.Scenarios.Count > 4 ? "With more than four lines on, only the first has its band. " : ""))
                + (replicates > Bands.MostReplicates && run.Folder.Has("daily") ? $"From the first {Bands.MostReplicates:N0} runs. " : "")
                + (spells.Count == 0 ? "" : "Bars below show when interventions were in force"
                    + (replicates == 1 ? "." : ": solid in at least half of the runs, pale in fewer.")),
        });

        View ViewOf(string group, string measure)
        {
            var lines = run.Scenarios
                .Where(scenario => bands.ContainsKey((scenario, group, measure)) && run.Mean(scenario, group, "people") != 0)
                .Select(scenario => LineOf(run.StyleOf(scenario), bands[(scenario, group, measure)], replicates > 1))
                .ToList();
            var title = measure == "new_infections" ? "New infections a day" : $"People {Plain(measure)}";
            return new(
                Describe(lines, $"{title} among {Members(group)}", replicates > 1),
                new(new("Day"), new(title), lines.Count == 0 ? [] : [.. lines, .. spells]),
                ("Group", group), ("Count", Plain(measure)));
        }
    }

    private static Series LineOf(Style style, Bands bands, bool banded) =>
        new(Mark.Line, style, Chart.Positions(bands.Median.Count), [.. bands.Median])
        {
            Low = banded ? [.. bands.Low] : null,
            High = banded ? [.. bands.High] : null,
        };

    private static string Describe(List<Series> lines, string subject, bool isMedian)
    {
        static string Top(Series line) =>
            $"{Number(line.Y.Max())} on day {Array.IndexOf(line.Y, line.Y.Max())} in {Quoted(line.Style.Name)}";

        if (lines.TrueForAll(line => line.Y.Max() == 0))
        {
            return $"{subject}: {(isMedian ? "the median is " : "")}zero on every day.";
        }

        var lowest = lines.Where(line => !line.Style.Off).MinBy(line => line.Y.Max()) ?? lines[0];
        return $"{subject}: the {(isMedian ? "median" : "count")} tops out at {Top(lines[0])}"
            + (ReferenceEquals(lowest, lines[0]) ? "." : lowest.Y.Max() == 0 ? $", and stays at zero in {Quoted(lowest.Style.Name)}."
                : $", and at {Top(lowest)}.");
    }

    private static List<Series> Spells(RunResults run)
    {
        OrderedDictionary<(string Scenario, string Name), int[]> runsInForce = [];
        foreach (var row in run.Rows("intervention_days"))
        {
            var key = (row["scenario"], row["intervention"]);
            var counts = runsInForce.TryGetValue(key, out var known) ? known : runsInForce[key] = new int[run.Manifest.Days];
            for (var day = (int)row.Number("first_day"); day <= Math.Min(row.Number("last_day"), counts.Length - 1); day++)
            {
                counts[day]++;
            }
        }

        // A scenario's interventions share a bar where they share their days.
        return [.. runsInForce.GroupBy(each => (each.Key.Scenario, Days: string.Join(',', each.Value))).Select(each =>
        {
            var counts = each.First().Value;
            var (pale, solid) = (Stretches(counts, 1), Stretches(counts, (run.Manifest.Replicates + 1) / 2));
            var all = pale.Concat(solid).ToList();
            return new Series(Mark.Spells, run.StyleOf(each.Key.Scenario), [], [])
            {
                Low = [.. all.Select(spell => (double)spell.First)],
                High = [.. all.Select(spell => (double)spell.Last)],
                Z = [.. pale.Select(_ => 0.0), .. solid.Select(_ => 1.0)],
                Notes = [List(each.Select(intervention => intervention.Key.Name))],
            };
        })];
    }

    private static List<(int First, int Last)> Stretches(int[] counts, int least)
    {
        var days = Enumerable.Range(0, counts.Length).Where(day => counts[day] >= least).ToHashSet();
        return [.. days.Where(day => !days.Contains(day - 1)).Order().Zip(days.Where(day => !days.Contains(day + 1)).Order())];
    }
}
