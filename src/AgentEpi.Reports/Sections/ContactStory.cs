namespace AgentEpi.Reports.Sections;

/// <summary>The report of <c>contacts</c>.</summary>
internal static class ContactStory
{
    public static Story Of(ResultFolder folder)
    {
        var people = (folder.Record["people"] as System.Text.Json.Nodes.JsonObject ?? []).Sum(group => (double)group.Value!);
        var (contacts, hours) = (folder.Number("contacts"), folder.Number("hours"));
        var byType = folder.Rows("mixing_by_place_type")
            .AggregateBy(row => row["place_type"], 0.0, (sum, row) =>
                sum + (row.Number("people") * row.Number("contacts_per_person") / people))
            .OrderByDescending(type => type.Value).ToList();
        var matrices = byType.Select(type => Matrix.Mixing.View(
                folder.Rows("mixing").Where(row => row["group"] == row["other_group"]).Select(row => row["group"]),
                folder.Rows("mixing_by_place_type").Where(row => row["place_type"] == type.Key), Matrix.MostContacts, ("Place", type.Key)))
            .Prepend(Matrix.Mixing.View([], folder.Rows("mixing"), Matrix.MostContacts, ("Place", "all places")));
        var section = new Section(
            "Who meets whom",
            new Figure("mixing", $"Mixing by {folder.Text("grouping")}", matrices)
            {
                Note = "A contact is one pair of people who share a room at one place on one day.",
            },
            byType.Count == 0 ? null : new Figure("contacts-by-place", "Contacts by type of place", Places(byType)),
            new Figure("degrees", "How many different people each meets", Degrees([.. folder.Rows("degrees")])));
        var limits = ((string[])["scenario", "who", "where"]).Where(key => folder.Text(key).Length > 0)
            .Select(key => $" · {key} {folder.Text(key)}");
        return new(
            "Who meets whom",
            $"Contacts · day {folder.Text("day")} · {Count(people, "person", "people")}{string.Concat(limits)}",
            contacts == 0 ? "Nobody meets anybody."
                : $"The average person has {Number(2 * contacts / people)} contacts in the day, of {Number(hours / contacts)} hours each.",
            [.. section.Blocks.OfType<Figure>().Select(figure => new Finding(figure.Views[0].Summary))],
            [section, MethodSection.Of(folder, "How the contacts were counted")])
        {
            Warnings = folder.Texts("warnings"),
        };
    }

    private static View Places(List<KeyValuePair<string, double>> types)
    {
        var total = types.Sum(type => type.Value);
        var bars =
            new Series(Mark.Bars, new("contacts", Palette.Accent), [.. types.Select(type => type.Value)], Chart.Positions(types.Count))
            {
                Notes = [.. types.Select(type => Percent(type.Value / total))],
                Keyed = false,
            };
        return new(
            $"The leading places of contact are {List(types.Take(3).Select(type => $"{type.Key} ({Percent(type.Value / total)})"))}.",
            new(new("Contacts a person a day") { Min = 0, Max = 1.18 * types[0].Value }, Axis.Of(types.Select(type => type.Key)), [bars]));
    }

    private static IEnumerable<View> Degrees(List<Line> rows)
    {
        var (total, below) = (rows.Sum("people"), 0.0);
        if (rows.Find(row => (below += row.Number("people")) >= total / 2) is { } median)
        {
            var columns =
                new Series(Mark.Columns, new("people", Palette.Accent), rows.Numbers("degree"), rows.Numbers("people")) { Keyed = false };
            yield return new(
                $"The median person meets {Number(median.Number("degree"))} different people, and the most sociable "
                    + $"{Number(columns.X.Max())}.",
                new(new("Different people met in the day"), new("People"), [columns]));
        }
    }
}
