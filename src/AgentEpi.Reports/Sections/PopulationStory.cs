namespace AgentEpi.Reports.Sections;

/// <summary>Who the simulated people are: the report of <c>generate</c>, and a section of that of <c>run</c>.</summary>
internal static class PopulationStory
{
    public static Story Of(ResultFolder folder)
    {
        var section = Section(folder, ZoneMap.OfDensity(folder));
        var kinds = (folder.Record["people"] as System.Text.Json.Nodes.JsonObject ?? [])
            .Select(kind => (kind.Key, Count: (double)kind.Value!)).ToList();
        return new(
            "A synthetic population",
            "Population",
            $"It has {Count(kinds.Sum(kind => kind.Count), "person", "people")}"
                + (kinds.Count > 1 ? $": {List(kinds.Select(kind => $"{Number(kind.Count)} {Members(kind.Key)}"))}." : "."),
            [.. section.Blocks.OfType<Figure>().Select(figure => new Finding(figure.Views[0].Summary))],
            [section, new("Care homes", CareHomeSection.Roster(folder.Rows("roster").GroupBy(_ => ""))),
                MethodSection.Of(folder, "How the population was made")])
        {
            Warnings = folder.Texts("warnings"),
        };
    }

    public static Section Section(ResultFolder folder, Figure? map = null) => new(
        "The population",
        new Figure("ages", "Ages", folder.Rows("population_ages").GroupBy(row => row["kind"]).Select(Ages)),
        new Figure("households", "Household sizes", folder.Rows("population_households").GroupBy(row => row["kind"]).Select(Households)),
        new Figure("hours", "Who is where, hour by hour", Hours([.. folder.Rows("population_hours")]))
        {
            Note =
            "With no intervention. Day 0 is a Monday."
        },
        map,
        new Figure("population-fit", "Fit to the input totals",
            Fit([.. folder.Rows("fit").TakeWhile(row => row.Header.Contains("control"))]))
        {
            Note = "Each dot is one total in one zone. On the line, the population has exactly what was asked for.",
        });

    private static View Ages(IGrouping<string, Line> rows)
    {
        static string Band(Line row) => row["age_to"].Length == 0 ? $"{row["age_from"]}+" : $"{row["age_from"]}–{row["age_to"]}";

        var (total, below) = (rows.Sum("people"), 0.0);
        var median = rows.First(row => (below += row.Number("people")) >= total / 2);
        return new(
            $"The median age of {Members(rows.Key)} is in the band {Band(median)}.",
            Columns(Axis.Of(rows.Select(Band), "Age (years)"), "People", Chart.Positions(rows.Count()), rows.Numbers("people")),
            ("Kind", rows.Key));
    }

    private static View Households(IGrouping<string, Line> rows)
    {
        var (total, alone) = (rows.Sum("households"), rows.Where(row => row["size"] == "1").Sum("households"));
        return new(
            $"{Capital(Members(rows.Key))} form {Count(total, "household")}, {Percent(alone / total)} of them of one person.",
            Columns(Axis.Of(rows.Select(row => row["size"] == "8" ? "8+" : row["size"]), "People in the household"), "Households",
                Chart.Positions(rows.Count()),
                rows.Numbers("households")),
            ("Kind", rows.Key));
    }

    private static Chart Columns(Axis axis, string title, double[] x, double[] y) =>
        new(axis, new(title), [new(Mark.Columns, new(title, Palette.Accent), x, y) { Keyed = false }]);

    private static IEnumerable<View> Hours(List<Line> all)
    {
        var types = all.GroupBy(row => row["place_type"]).OrderByDescending(type => type.Sum("people")).Select(type => type.Key).ToList();
        var named = types.Count > Palette.Distinct ? types[..(Palette.Distinct - 1)] : types;
        foreach (var day in all.GroupBy(row => row["day"]))
        {
            var people = day.ToLookup(row => (named.IndexOf(row["place_type"]), row.Number("hour")), row => row.Number("people"));
            var hours = Chart.Positions(24);
            Series Area(int type, Style style) =>
                new(Mark.Area, style, [.. hours.Select(hour => hour + 0.5)], [.. hours.Select(hour => people[(type, hour)].Sum())]);

            var noon = day.Where(row => row.Number("hour") == 12).OrderByDescending(row => row.Number("people")).ToList();
            var shares = noon.Take(3).Select(row => $"{row["place_type"]} ({Percent(row.Number("people") / noon.Sum("people"))})");
            List<Series> areas = [.. named.Select((type, index) => Area(index, Palette.Other(index, type)))];
            yield return new(
                noon.Sum("people") > 0 ? $"At 12:30 on day {day.Key}, people are mostly at {List(shares)}."
                    : "Nobody is anywhere at 12:30.",
                new(new("Hour of the day"), new("People"), named == types ? areas : [.. areas, Area(-1, new("all others", Palette.Gray))]),
                ("Day", day.Key));
        }
    }

    private static IEnumerable<View> Fit(List<Line> rows)
    {
        if (rows.Count == 0)
        {
            yield break;
        }

        static double Miss(Line row) => Math.Abs(row.Number("result") - row.Number("target"));

        var worst = rows.OrderByDescending(Miss).ToList();
        var (shown, top) = (worst.Take(3000).ToList(), rows.Numbers("target").Max());
        Series[] series =
        [
            new(Mark.Line, new("exact", Palette.Gray, 2), [0, top], [0, top]) { Keyed = false },
            new(Mark.Dots, new("totals", Palette.Accent), shown.Numbers("target"), shown.Numbers("result"))
            {
                Notes = [.. shown.Select(row => $"{row["zone"]}: {row["control"]}")],
                Keyed = false,
            },
        ];
        yield return new(
            $"Over {Count(rows.Count, "input total")}, the misses add up to {Percent(rows.Sum(Miss) / rows.Sum("target"))} of what was "
                + "asked for."
                + (shown.Count < rows.Count ? $" The {shown.Count:N0} largest are drawn." : ""),
            new(new("Input total"), new("In the population"), series))
        {
            Numbers = new(
                "The largest misses",
                ["Zone", "Total", "Input", "Population"],
                [.. worst.Take(10)
                    .Select(row => (string[])[row["zone"], row["control"], Number(row.Number("target")), Number(row.Number("result"))])],
                NameColumns: 2),
        };
    }
}
