namespace AgentEpi.Reports.Sections;

/// <summary>Where infections happened, and who infected whom.</summary>
internal static class PlaceSection
{
    private static readonly Matrix Pairs = new(("infector", "Infected by"), ("infectee", "Who was infected"), ("infections", "Infections"));

    public static Section Of(RunResults run)
    {
        var means = run.Manifest.Replicates > 1 ? "Means over runs." : "";
        var pairs = run.Rows("who_infected_whom").GroupBy(row => row["scenario"]).Select(rows => Pairs.View(
            [],
            rows,
            (infector, infectee, count) => $"In {Quoted(rows.Key)}, the commonest route was from {infector} to {infectee}: "
                + $"{Number(count)} infections, or {Percent(count / rows.Sum("infections"))} of all.",
            ("Scenario", rows.Key)));
        return new(
            "Where infections happened",
            new Figure("places", "Infections by type of place", ByType(run)) { Note = means },
            new Figure("who-infected-whom", "Who infected whom", pairs) { Note = $"Residents are grouped by age. {means}" },
            ZoneMap.OfAttackRates(run));
    }

    private static IEnumerable<View> ByType(RunResults run)
    {
        var sums = run.Rows("infections_by_place")
            .AggregateBy(row => (Scenario: row["scenario"], Type: row["place_type"]), 0.0, (sum, row) => sum + row.Number("infections"))
            .ToDictionary(each => each.Key, each => each.Value / run.Manifest.Replicates);
        var types = sums.GroupBy(each => each.Key.Type).OrderByDescending(type => sums.GetValueOrDefault((run.Scenarios[0], type.Key)))
            .ThenByDescending(type => type.Sum(each => each.Value)).ThenBy(type => type.Key, StringComparer.Ordinal)
                .Select(type => type.Key).Take(30).ToList();
        foreach (var scenario in run.Scenarios)
        {
            var total = sums.Where(each => each.Key.Scenario == scenario).Sum(each => each.Value);
            var counts = types.Select(type => sums.GetValueOrDefault((scenario, type))).ToArray();
            var leading = types.Zip(counts).Where(each => each.Second > 0).OrderByDescending(each => each.Second).Take(3);
            var bars = new Series(Mark.Bars, run.StyleOf(scenario), counts, Chart.Positions(types.Count))
            {
                Notes = [.. counts.Select(count => Percent(count / total))],
                Keyed = false,
            };
            yield return new(
                $"In {Quoted(scenario)}, the leading places were {List(leading.Select(each => $"{each.First} ({Percent(each.Second / total)})"))}.",
                new(new("Infections") { Min = 0, Max = 1.18 * sums.Values.DefaultIfEmpty().Max() }, Axis.Of(types), total > 0 ? [bars]
                    : []),
                ("Scenario", scenario));
        }
    }
}
