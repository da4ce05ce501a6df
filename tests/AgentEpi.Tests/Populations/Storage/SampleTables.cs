using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;

namespace AgentEpi.Tests.Populations.Storage;

/// <summary>A small population that uses every feature of the plain tables.</summary>
internal static class SampleTables
{
    public static readonly OrderedDictionary<string, string> Files = new()
    {
        ["people"] = """
            person_id,household_id,kind,role,age,mean_stay_days,ward
            007,2,,Care Staff,29.0,,=north
            ann,1,TOURIST,,40,5,
            bob,1,Tourist,,41,5.0,
            eve,0,resident,care_resident,88,,01
            """,
        ["places"] = """
            place_id,type,longitude,latitude,tags,room_capacity,galleries,size
            flat,Home,,,,,,
            inn,hotel,-77.0369,38.9072,,,,120
            museum,museum,-77.026,38.888,big free,,30,0.1
            cafe,restaurant,,,,2,,
            care,Care Home,,,,,,
            """,
        ["visits"] = """
            person_id,place_id,room,start,end,days,fallback_for
            007,flat,,12:00,20:00,,
            007,inn,lobby,07:00,08:00,,
            007,care,station,22:00,06:00,YYYYNNNN,
            007,museum,,09:00,09:40,NNNNNYY,
            007,cafe,,09:00,09:40,NNNNNYY,museum
            007,cafe,,09:00,10:00,YYYYYNN,
            ann,inn,#3,20:00,08:00,,
            ann,cafe,,09:00,10:00,,
            bob,inn,#3,20:00,08:00,,
            bob,cafe,,09:00,10:00,,
            eve,care,lounge,10:00,12:00,,
            eve,care,bed 4,12:00,10:00,,
            """,
        ["contacts"] = "person_a,person_b,minutes,place_id,days\neve,007,2.1,care,YNN\nbob,007,30,,\n",
        ["choices"] = "kind,type,longitude,latitude,decay_meters\ntourist,museum,-77.02,38.89,2000\nresident,restaurant,,,\n",
        ["zones"] = "zone_id,people\n01001,4\n",
    };

    /// <summary>Writes the tables, with any changes, and returns their folder. A null text leaves a table out.</summary>
    public static string Write(Scratch scratch, params (string Table, string? Text)[] changes)
    {
        foreach (var (table, whole) in Files)
        {
            if (changes.FirstOrDefault(change => change.Table == table, (Table: table, Text: whole)).Text is { } text)
            {
                scratch.Write($"tables/{table}.csv", text);
            }
        }

        return scratch["tables"];
    }

    /// <summary>Everything in a population that a simulation reads, as lines of text.</summary>
    public static IEnumerable<string> Describe(Population population) =>
    [
        .. Describe(population.People.Table),
        .. Describe(population.Places.Table),
        .. Enumerable.Range(0, population.PlaceCount)
            .Select(place => $"{population.Places.Position(place)} {population.Places.Size(place)}"),
        .. Enumerable.Range(0, population.Rooms.Count).Select(room => $"{population.Rooms.PlaceOf[room]} {population.Rooms.Name(room)}"),
        .. Enumerable.Range(0, population.PersonCount)
            .Select(person => $"{population.People.Parties(person)} {population.Homes[person]} {population.Timetable.First(person + 1)}"),
        .. population.Timetable.Visits.Select((visit, index) => $"{visit} {population.Patterns[population.Timetable.PatternOf(index)]}"),
        .. population.Fallbacks.Select(fallback => $"{fallback with { Pattern = 0 }} {population.Patterns[fallback.Pattern]}"),
        string.Join(' ', population.Links?.Starts ?? []),
        .. (population.Links?.Items ?? []).Select(link => $"{link with { Pattern = 0 }} {population.Patterns[link.Pattern]}"),
        .. population.ChoiceRules.Select(rule => rule.ToString()),
        .. population.Details.SelectMany(detail => Describe(detail.Value).Prepend(detail.Key)),
    ];

    public static string Refusal(Func<object> read) => Assert.Throws<InputException>(read).Message;

    private static IEnumerable<string> Describe(AttributeTable table) =>
        table.Columns.Select(column => $"{column.Key}: {string.Join('|', Enumerable.Range(0, table.Count).Select(column.Value.Text))}");
}
