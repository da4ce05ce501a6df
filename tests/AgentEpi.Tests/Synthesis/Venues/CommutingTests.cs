using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Synthesis;

namespace AgentEpi.Tests.Synthesis.Venues;

public sealed class CommutingTests
{
    private const string Yaml = """
        zones:
          district_prefix: 2
          defaults: { people: 2000, area_km2: 4, child_share: 0.2, senior_share: 0.1, employed_share: 0.5 }
          rows:
            - { id: "011", longitude: 10, latitude: 50 }
            - { id: "012", longitude: 10.1, latitude: 50 }
            - { id: "021", longitude: 10.2, latitude: 50 }
        residents:
          household_sizes: { 1: 0.3, 3: 0.7 }
          income: { median: 1000, spread: 0.5 }
          schedules:
            - who: { employment: employed }
              template: { travel_minutes: 5, days: [{ activities: [{ at: home, until: "08:00" }, { at: work, until: "17:00" }] }] }
            - who: { age: { max: 17 } }
              template: { travel_minutes: 5, days: [{ activities: [{ at: home, until: "08:00" }, { at: school, until: "15:00" }] }] }
            - template: { travel_minutes: 5, days: [{ activities: [{ at: home, until: "24:00" }] }] }
        places:
          work:
            generated: [{ size: 30 }]
            members:
              group_size: 10
              commuting:
                outside: away
                rows:
                  - { home: "01", work: "01", workers: 50 }
                  - { home: "1", work: "2", workers: 20 }
                  - { home: "01", work: "99", workers: 30 }
                  - { home: "02", work: "02", workers: 1 }
          school: { room_capacity: 22, generated: [{ size: 200 }], members: { group_size: 20, staff: { from: work, per_group: 2 } } }
          sight: { real: [{ rows: [{ id: fort, longitude: 10.05, latitude: 50, daily_visits: 500 }] }] }
        routing: { hours: { min: "10:00", max: "16:00" }, minutes: 60, travel_minutes: 5 }
        """;

    private readonly InputFiles inputs = new();

    [Theory]
    [InlineData("away", 0.5, 0.2)]
    [InlineData("reassign", 5 / 7.0, 2 / 7.0)]
    public void Workers_follow_the_flows_of_their_prefix_with_or_without_zeros(string rule, double home, double other)
    {
        var town = Generate("outside: away", $"outside: {rule}");
        var workers = Workers(town).FindAll(person => town.Of(person, "zone") != "021");
        Assert.Equal(home, ShareIn("01"), 0.03);
        Assert.Equal(other, ShareIn("02"), 0.03);
        Assert.Single(inputs.Warnings, warning => warning.Contains("leading zeros", StringComparison.Ordinal));

        double ShareIn(string district) => workers.Average(person => town.Day(person).Count(visit =>
            town.TypeOf(visit) != "home" && town.Places.Table["zone"]!.Text(town.PlaceOf(visit))[..2] == district));
    }

    [Fact]
    public void Workers_outside_the_region_are_neither_at_home_nor_free_to_be_routed()
    {
        var town = Generate();
        var away = Workers(town).FindAll(person => town.Day(person).Count == 2);
        Assert.Equal(600, away.Count, 65.0);
        Assert.All(away, person => Assert.Equal([(0, 480), (1025, 1440)], town.Stays(person).Select(stay => (stay.Start, stay.End))));
        Assert.Equal(500, town.Visitors("fort").Except(Workers(town)).Count());
    }

    [Fact]
    public void Every_class_has_its_staff_within_the_capacity_of_its_room()
    {
        var town = Generate();
        var classes = town.OfKind("resident")
            .SelectMany(person =>
                town.Day(person).Where(visit => town.TypeOf(visit) == "school").Select(visit => (visit.Room, town.Age(person))))
            .ToLookup(each => each.Room, each => each.Item2);
        Assert.InRange(classes.Count, 55, 70);
        Assert.All(classes, ages => Assert.Equal((2, true), (ages.Count(age => age >= 18), ages.Count() <= 22)));
    }

    [Fact]
    public void A_mixed_share_of_pupils_sit_with_other_ages()
    {
        var town = Generate("group_size: 20,", "group_size: 20, by_age: true, mixed_share: 0.2,", schoolSize: 1200);
        var classes = town.OfKind("resident").Where(person => town.Age(person) < 18).GroupBy(person => town.Day(person)[1].Room, town.Age);
        var withOwnAge = classes.Sum(ages => ages.CountBy(age => age).Max(each => each.Value));
        Assert.Equal(0.8 + (0.2 / 18), withOwnAge / 1200.0, 0.04);
    }

    [Theory]
    [InlineData("\"012\"", "\"12\"", "the id \"12\" is shorter than \"011\"")]
    [InlineData("district_prefix: 2", "", "no flow leads from \"011\"")]
    [InlineData("10.2, latitude: 50", "50, latitude: 10.2", "zone \"021\" is far from the others")]
    [InlineData("10.2, latitude: 50", "38.9, latitude: -77", "is in Antarctica")]
    [InlineData("10.2, latitude: 50", "37.8, latitude: -122.4", "beyond the pole")]
    [InlineData("10.2, latitude: 50", "400869, latitude: 135613", "projected meters")]
    [InlineData("10.05, latitude: 50", "50, latitude: 10.05", "Are the two swapped")]
    [InlineData("10.05, latitude: 50", "400869, latitude: 135613", "projected meters")]
    [InlineData("district_prefix: 2", "crs: 'EPSG:3857'", "this key is for shapefiles")]
    [InlineData("from: work", "from: school", "staff come from another type")]
    [InlineData("per_group: 2", "per_group: 3", "do not fit in a room")]
    public void A_slip_is_named(string good, string bad, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Generate(good, bad)).Message, StringComparison.Ordinal);

    private static List<int> Workers(Population town) =>
        town.OfKind("resident").FindAll(person => town.Of(person, "employment") == "employed");

    private Population Generate(string good = "zones", string bad = "zones", int schoolSize = 200)
    {
        var yaml = Yaml.Replace(good, bad, StringComparison.Ordinal).Replace("size: 200", $"size: {schoolSize}", StringComparison.Ordinal);
        return Recipe.Read(YamlReader.Read(yaml, "recipe"), inputs, 1).Generate(null, default);
    }
}
