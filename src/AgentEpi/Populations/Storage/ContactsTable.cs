using System.Globalization;
using AgentEpi.Files;
using AgentEpi.Populations.Scheduling;

namespace AgentEpi.Populations.Storage;

/// <summary>Reads and writes contacts.csv.</summary>
internal static class ContactsTable
{
    private static readonly string[] Known = ["person_a", "person_b", "minutes", "place_id", "days"];

    /// <summary>Each person's links, in an order that does not depend on that of the rows. Null when the table has none.</summary>
    public static Grouped<Link>? Read(string path, InputFiles inputs, IdIndex people, IdIndex places, PatternList patterns)
    {
        using var table = inputs.Table(path, "person_a", "person_b", "minutes");
        table.WarnOfHeaders(inputs, Known, keepsOthers: false);
        var (personA, personB) = (table.Column("person_a"), table.Column("person_b"));
        var (minutes, place) = (table.Column("minutes"), table.OptionalColumn("place_id"));
        var days = new PatternColumn(table, patterns, inputs);
        List<(int Person, Link Link)> rows = [];
        while (table.Read())
        {
            var (person, other) = (people.Find(table, personA), people.Find(table, personB));
            if (person == other)
            {
                throw table.At(personB).Error($"\"{people[person]}\" is in contact with themselves. A contact is between two people.");
            }

            var length = (float)table.Number(minutes, 0, TimeOfDay.MinutesInDay);
            rows.Add((person, new(other, places.FindOptional(table, place), length, days.Read())));
        }

        var links = Grouped.By(
            people.Count,
            checked(2 * rows.Count),
            side => side % 2 == 0 ? rows[side / 2].Person : rows[side / 2].Link.Other,
            side => side % 2 == 0 ? rows[side / 2].Link : rows[side / 2].Link with { Other = rows[side / 2].Person });
        Sort(links, patterns);
        WarnOfRepeats(links, people, new Location(table.Path), inputs);
        return rows.Count > 0 ? links : null;
    }

    public static void Write(Population population, Grouped<Link> links, string path)
    {
        using var table = new TableWriter(path, Known);
        for (var person = 0; person < population.PersonCount; person++)
        {
            foreach (var link in links[person])
            {
                if (link.Other > person)
                {
                    table.Cell(population.People.Ids.Text(person)).Cell(population.People.Ids.Text(link.Other));
                    table.Cell(link.Minutes.ToString(CultureInfo.InvariantCulture));
                    table.Cell(link.Place < 0 ? "" : population.Places.Ids.Text(link.Place));
                    table.Cell(PatternColumn.Text(population.Patterns[link.Pattern])).EndRow();
                }
            }
        }
    }

    private static void Sort(Grouped<Link> links, PatternList patterns)
    {
        Comparison<Link> order = (a, b) => a.Other != b.Other ? a.Other - b.Other
            : a.Place != b.Place ? a.Place - b.Place
            : a.Pattern != b.Pattern ? string.CompareOrdinal(patterns[a.Pattern].Text, patterns[b.Pattern].Text)
            : a.Minutes.CompareTo(b.Minutes);
        for (var person = 0; person < links.Owners; person++)
        {
            links[person].Sort(order);
        }
    }

    /// <summary>Networks are often listed in both directions, which would double every dose.</summary>
    private static void WarnOfRepeats(Grouped<Link> links, IdIndex people, Location file, InputFiles inputs)
    {
        for (var person = 0; person < links.Owners; person++)
        {
            var own = links[person];
            for (var at = 1; at < own.Length; at++)
            {
                if (own[at] == own[at - 1])
                {
                    inputs.Warn(file, $"the same contact of \"{people[person]}\" and \"{people[own[at].Other]}\" is listed more than once, "
                        + "and the minutes add up. A row counts for both people, so list each contact in one direction only.");
                    return;
                }
            }
        }
    }
}
