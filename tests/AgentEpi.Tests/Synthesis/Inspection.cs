using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Synthesis;

namespace AgentEpi.Tests.Synthesis;

/// <summary>Plain views of a generated population.</summary>
internal static class Inspection
{
    /// <summary>The bundled region, with settings such as <c>routing.different_each_day=true</c> changed.</summary>
    public static (Population Population, IReadOnlyList<string> Warnings) Washington(double scale, params string[] changes)
    {
        var inputs = new InputFiles();
        var root = changes.Select(change => change.Split('=')).Aggregate(
            inputs.Yaml(Repository.File("populations/washington-dc/recipe.yaml")),
            (recipe, change) => recipe.With(change[0].Split('.'), Setting.Of(new("--set"), change[1].Length > 0 ? change[1] : null)));
        var population = Recipe.Read(root, inputs, scale).Generate(null, default);
        return (population, [.. inputs.Warnings, .. population.Warnings]);
    }

    public static string Of(this Population population, int person, string column) => population.People.Table[column]!.Text(person);

    public static int Age(this Population population, int person) => (int)population.People.Table.Number("age", person);

    public static List<int> OfKind(this Population population, string kind) =>
        [.. Enumerable.Range(0, population.PersonCount).Where(person => population.Of(person, "kind") == kind)];

    public static List<int[]> Households(this Population population, string kind) =>
        [.. population.OfKind(kind).GroupBy(population.People.Parties).Select(household => household.ToArray())];

    public static List<int> PlacesOfType(this Population population, string type) =>
        [.. Enumerable.Range(0, population.PlaceCount).Where(place => population.Places.Types.Text(place) == type)];

    public static int PlaceNamed(this Population population, string id) =>
        Enumerable.Range(0, population.PlaceCount).First(place => population.Places.Ids.Text(place) == id);

    public static int PlaceOf(this Population population, Visit visit) => population.Rooms.PlaceOf[visit.Room];

    public static string TypeOf(this Population population, Visit visit) => population.Places.Types.Text(population.PlaceOf(visit));

    public static List<Visit> Day(this Population population, int person, int day = 0) =>
    [
        .. Enumerable.Range(population.Timetable.First(person), population.Timetable.ByPerson[person].Length)
            .Where(visit => population.Patterns[population.Timetable.PatternOf(visit)].Includes(day))
            .Select(visit => population.Timetable.Visits[visit]),
    ];

    /// <summary>A day with each walk through galleries as one stay.</summary>
    public static List<(int Place, int Start, int End)> Stays(this Population population, int person, int day = 0)
    {
        List<(int Place, int Start, int End)> stays = [];
        foreach (var visit in population.Day(person, day))
        {
            var place = population.PlaceOf(visit);
            if (population.Places.Galleries(place) > 0 && stays is [.., var last] && last.Place == place && last.End == visit.Start)
            {
                stays[^1] = last with { End = visit.End };
            }
            else
            {
                stays.Add((place, visit.Start, visit.End));
            }
        }

        return stays;
    }

    public static List<int> Visitors(this Population population, string id, int day = 0)
    {
        var place = population.PlaceNamed(id);
        return [.. Enumerable.Range(0, population.PersonCount)
            .SelectMany(person => population.Stays(person, day).Where(stay => stay.Place == place).Select(_ => person))];
    }

    /// <summary>By the haversine formula, which the generator does not use.</summary>
    public static double Kilometers(GeoPoint from, GeoPoint to)
    {
        static double Haversine(double degrees) => Math.Pow(Math.Sin(double.DegreesToRadians(degrees) / 2), 2);
        var narrowing = Math.Cos(double.DegreesToRadians(from.Latitude)) * Math.Cos(double.DegreesToRadians(to.Latitude));
        return 2 * 6371 * Math.Asin(
            Math.Sqrt(Haversine(to.Latitude - from.Latitude) + (narrowing * Haversine(to.Longitude - from.Longitude))));
    }
}
