using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;

namespace AgentEpi.Synthesis.Geography;

/// <summary>The totals that each zone was to have, beside a count of the people who were made.</summary>
internal static class ZoneFit
{
    private static readonly string[] Controls = ["people", "children", "seniors", "employed"];

    public static AttributeTable Of(Region region, int[] residents, People people)
    {
        var (zones, ages) = (people.Table["zone"]!.Coded(), people.Table["age"]!);
        var employed = people.Table["employment"]!.WhereText(text => text == "employed");
        var counts = zones.Labels.Select(_ => new int[Controls.Length]).ToArray();
        for (var person = 0; person < people.Count; person++)
        {
            var (count, age) = (counts[zones.Code(person)], ages.Number(person));
            count[0]++;
            count[1] += age < 18 ? 1 : 0;
            count[2] += age >= 65 ? 1 : 0;
            count[3] += employed[person] ? 1 : 0;
        }

        var byZone = zones.Labels.Zip(counts).ToDictionary();
        return Table([.. region.Zones.SelectMany((zone, index) =>
            new[] { 1, zone.Profile.ChildShare, zone.Profile.SeniorShare, zone.Profile.EmployedShare }.Select((share, at) =>
                new Row("zone", zone.Id, Controls[at], share * residents[index], byZone.GetValueOrDefault(zone.Id)?[at] ?? 0)))]);
    }

    public static AttributeTable Table(List<Row> rows) => new AttributeTable(rows.Count)
        .Set("geography", CodedColumn.Of(rows.Select(row => row.Geography)))
        .Set("zone", CodedColumn.Of(rows.Select(row => row.Zone)))
        .Set("control", CodedColumn.Of(rows.Select(row => row.Control)))
        .Set("target", new NumberColumn<float>([.. rows.Select(row => (float)Math.Round(row.Target, 1))]))
        .Set("result", new NumberColumn<int>([.. rows.Select(row => row.Result)]));

    /// <summary>One line of <c>fit.csv</c>.</summary>
    internal readonly record struct Row(string Geography, string Zone, string Control, double Target, int Result);
}
