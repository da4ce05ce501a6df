using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;

namespace AgentEpi.Results;

/// <summary>Small tables that describe a population, so that results can be read, and their report drawn, without it.</summary>
internal static class PopulationPortrait
{
    private const int YearsInBand = 5;
    private const int LastBand = 17;
    private const int LargestHousehold = 8;
    private const int Saturday = 5;
    private const int MostPlacesListed = 3000;

    public static IReadOnlyList<string> FileNames { get; } =
    [
        "population_ages.csv", "population_households.csv", "population_hours.csv", "population_places.csv", "population_zones.csv",
            "fit.csv",
    ];

    public static void Write(Population population, string folder)
    {
        using var writer = new ResultWriter(folder, []);
        foreach (var table in (ResultTable[])[Ages(population.People), Households(population.People), Hours(population),
            Landmarks(population.Places)])
        {
            if (table.Rows.Any())
            {
                writer.Append([], table);
            }
        }

        population.Details.GetValueOrDefault("zones")?.WriteCsv(Path.Combine(folder, "population_zones.csv"));
        population.Details.GetValueOrDefault("fit")?.WriteCsv(Path.Combine(folder, "fit.csv"));
    }

    private static ResultTable Ages(People people)
    {
        var (counts, ages) = (new int[people.Kinds.Labels.Count, LastBand + 1], people.Table["age"]);
        for (var person = 0; ages is not null && person < people.Count; person++)
        {
            if (ages.Number(person) is >= 0 and var age)
            {
                counts[people.Kinds.Code(person), (int)Math.Min(LastBand, age / YearsInBand)]++;
            }
        }

        return new("population_ages", ["kind", "age_from", "age_to", "people"], Cells(counts, (kind, band) =>
            [people.Kinds.Labels[kind], band * YearsInBand, band == LastBand ? double.NaN : ((band + 1) * YearsInBand) - 1]));
    }

    /// <summary>The largest size stands for all above it too. A household has the kind of its first member.</summary>
    private static ResultTable Households(People people)
    {
        var counts = new int[people.Kinds.Labels.Count, LargestHousehold];
        var sizes = new byte[people.Table["household_id"] is null ? 0 : (2 * people.Count) + 1];
        for (var person = 0; sizes.Length > 0 && person < people.Count; person++)
        {
            ref var size = ref sizes[people.Parties(person)];
            size = (byte)Math.Min(LargestHousehold, size + 1);
        }

        for (var person = 0; sizes.Length > 0 && person < people.Count; person++)
        {
            ref var size = ref sizes[people.Parties(person)];
            if (size > 0)
            {
                counts[people.Kinds.Code(person), size - 1]++;
                size = 0;
            }
        }

        return new("population_households", ["kind", "size", "households"],
            Cells(counts, (kind, size) => [people.Kinds.Labels[kind], size + 1]));
    }

    /// <summary>Where people are at half past each hour of a Monday, and of a Saturday if days differ.</summary>
    private static ResultTable Hours(Population population)
    {
        const int HoursInDay = TimeOfDay.MinutesInDay / 60;
        var (types, timetable) = (population.Places.Types, population.Timetable);
        var typeOfRoom = new CodedColumn([.. types.Labels], population.Rooms.Count, room => types.Code(population.Rooms.PlaceOf[room]));
        List<Cell[]> rows = [];
        foreach (var day in population.Patterns.Length > 1 ? (int[])[0, Saturday] : [0])
        {
            var (today, counts) = (population.PatternsOn(day), new int[types.Labels.Count, HoursInDay]);
            for (var index = 0; index < timetable.Visits.Length; index++)
            {
                var visit = timetable.Visits[index];
                var type = today[timetable.PatternOf(index)] ? typeOfRoom.Code(visit.Room) : -1;
                for (var hour = (visit.Start + 29) / 60; type >= 0 && (hour * 60) + 30 < visit.End; hour++)
                {
                    counts[type, hour]++;
                }
            }

            rows.AddRange(Cells(counts, (type, hour) => [day, hour, types.Labels[type]]));
        }

        return new("population_hours", ["day", "hour", "place_type", "people"], rows);
    }

    /// <summary>Care homes, hotels, and the tagged places of each type that has few enough to draw.</summary>
    private static ResultTable Landmarks(Places places)
    {
        var tagged = places.Tags.WhereText(tags => tags.Length > 0).Rows().GroupBy(places.Types.Text)
            .Where(type => type.Key != "school" && type.Count() <= 200);
        var rows = tagged.SelectMany(type => type)
            .Union(places.Types.WhereText(type => type == "care-home").Rows())
            .Union(places.Types.WhereText(type => type == "hotel").Rows())
            .Where(place => places.Position(place).IsKnown)
            .Take(MostPlacesListed)
            .Select(place => (Cell[])
            [
                places.Ids.Text(place), places.Types.Text(place), places.Table["name"]?.Text(place) ?? "", places.Tags.Text(place),
                Math.Round(places.Position(place).Longitude, 5), Math.Round(places.Position(place).Latitude, 5),
            ]);
        return new("population_places", ["place_id", "type", "name", "tags", "longitude", "latitude"], [.. rows]);
    }

    /// <summary>One row for each count, leaving out the series that are 0 throughout.</summary>
    private static List<Cell[]> Cells(int[,] counts, Func<int, int, Cell[]> keyOf) =>
    [
        .. from series in Enumerable.Range(0, counts.GetLength(0))
           let steps = Enumerable.Range(0, counts.GetLength(1))
           where steps.Any(step => counts[series, step] > 0)
           from step in steps
           select (Cell[])[.. keyOf(series, step), counts[series, step]],
    ];
}
