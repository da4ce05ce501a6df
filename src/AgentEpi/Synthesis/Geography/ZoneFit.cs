using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;

namespace AgentEpi.Synthesis.Geography;

/// <summary>The totals that each zone was to have, beside a count of the people who were made.</summary>
internal static class ZoneFit
{
    public static AttributeTable Of(Region region, int[] residents, People people)
    {
        var (zones, ages, employment) = (people.Table["zone"]!.Coded(), people.Table["age"]!, people.Table["employment"]!.WhereText(text => text == "employed"));
        var counts = zones.Labels.Select(_ => new int[4]).ToArray();
        for (var person = 0; person < people.Count; person++)
        {
            var (count, age) = (counts[zones.Code(person)], ages.Number(person));
            (count[0], count[1], count[2], count[3]) = (count[0] + 1, count[1] + (age < 18 ? 1 : 0), count[2] + (age >= 65 ? 1 : 0), count[3] + (employment[person] ? 1 : 0));
        }

        var byZone = zones.Labels.Zip(counts).ToDictionary();
        var rows = region.Zones.SelectMany((zone, index) =>
            new[] { ("people", 1), ("children", zone.Profile.ChildShare), ("seniors", zone.Profile.SeniorShare), ("employed", zone.Profile.EmployedShare) }
                .Select((control, at) => (zone.Id, Control: control.Item1, Target: Math.Round(control.Item2 * residents[index], 1), Result: byZone.GetValueOrDefault(zone.Id)?[at] ?? 0))).ToList();
        return new AttributeTable(rows.Count)
            .Set("geography", CodedColumn.Repeat("zone", rows.Count))
            .Set("zone", CodedColumn.Of(rows.Select(row => row.Id)))
            .Set("control", CodedColumn.Of(rows.Select(row => row.Control)))
            .Set("target", new NumberColumn<float>([.. rows.Select(row => (float)row.Target)]))
            .Set("result", new NumberColumn<int>([.. rows.Select(row => row.Result)]));
    }
}
