using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Populations.Storage;

namespace AgentEpi.Synthesis.Imports;

/// <summary>Reads a plain list of daily contacts, each listed once, and the people if they are listed. See docs/imports.md.</summary>
internal static class EdgeListImport
{
    private static readonly string[] Known = ["person_a", "person_b", "minutes", "type", "place_id"];

    public static Population Read(string folder, InputFiles inputs, CancellationToken cancellation)
    {
        var tables = new TableFolder(folder, inputs);
        var (path, peoplePath) = (tables.Require("edges"), tables.Find("people"));
        var (listed, ids) = (peoplePath is null ? null : PeopleTable.Read(peoplePath, inputs, []).People, new IdList(peoplePath));
        for (var row = 0; row < listed?.Count; row++)
        {
            ids.Add(listed.Ids.Text(row), new(peoplePath!));
        }

        using var table = inputs.Table(path, "person_a", "person_b", "minutes");
        table.WarnOfHeaders(inputs, Known, keepsOthers: false);
        var (personA, personB, minutes) = (table.Column("person_a"), table.Column("person_b"), table.Column("minutes"));
        var (typeColumn, placeColumn) = (table.OptionalColumn("type"), table.OptionalColumn("place_id"));
        var (network, mirror) = (new NetworkBuilder(), new MirrorCheck());
        Dictionary<string, string> keywords = [];
        while (table.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            var (person, other) = (ids.Find(table, personA), ids.Find(table, personB));
            if (person == other)
            {
                throw table.At(personB).Error($"\"{ids[person]}\" is in contact with themselves. A contact is between two people.");
            }

            var (length, id) = (table.Number(minutes, 0, TimeOfDay.MinutesInDay), table.OptionalText(placeColumn));
            var type = table.OptionalText(typeColumn) is { } given ? Keyword(given)
                : listed is not null && listed.Parties(person) == listed.Parties(other) ? NetworkBuilder.Home
                : id is null ? null : "other";
            var place = type is null ? -1 : network.Place(id, type);
            network.Add(person, other, place, length);
            mirror.Add(person, other, place, length);
        }

        return mirror is { Rows: > 0, FirstUnmatched: < 0 }
            ? throw new Location(path).Error("every contact is listed in both directions, which would double it. Keep one row for each.")
            : network.Build(listed?.Table ?? new AttributeTable(ids.Count).Set("person_id", ids.ToColumn()), path, inputs);

        string Keyword(string text) => keywords.TryGetValue(text, out var word) ? word : keywords[text] = Spelling.Keyword(text);
    }
}
