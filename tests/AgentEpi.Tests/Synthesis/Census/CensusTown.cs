using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Synthesis;

namespace AgentEpi.Tests.Synthesis.Census;

/// <summary>A population whose residents stay at home, from a recipe's <c>zones</c> and <c>residents</c>.</summary>
internal sealed record CensusTown(Population Population, string Warnings)
{
    public const string Anywhere = "defaults: { longitude: 10, latitude: 50, area_km2: 1 }";

    private const string AtHome = """

          schedules: [{ template: { travel_minutes: 5, days: [{ activities: [{ at: home, until: "24:00" }] }] } }]
        """;

    public IEnumerable<(string Geography, string Zone, string Control, double Target, double Result)> Fit =>
        from table in new[] { Population.Details["fit"] }
        from row in Enumerable.Range(0, table.Count)
        select (table["geography"]!.Text(row), table["zone"]!.Text(row), table["control"]!.Text(row),
            table.Number("target", row), table.Number("result", row));

    public static CensusTown Make(Scratch scratch, string yaml, double scale = 1)
    {
        var inputs = new InputFiles();
        var population = Recipe.Read(inputs.Yaml(scratch.Write("recipe.yaml", yaml + AtHome)), inputs, scale).Generate(null, default);
        return new(population, string.Join('\n', [.. inputs.Warnings, .. population.Warnings]));
    }

    public List<int> People(string zone) => Population.OfKind("resident").FindAll(person => Population.Of(person, "zone") == zone);

    /// <summary>The first member of each.</summary>
    public List<int> Households(string zone) => [.. People(zone).DistinctBy(Population.People.Parties)];

    public int Count(IEnumerable<int> people, string column, string value) =>
        people.Count(person => Population.Of(person, column) == value);
}
