using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Synthesis;

namespace AgentEpi.Tests.Synthesis;

public sealed class GeographyTests : IDisposable
{
    // A square with a hole, and an island.
    private const string Outlines = """
        { "type": "FeatureCollection", "features": [
          { "type": "Feature", "properties": { "GEOID": "01007", "label": "Isles" }, "geometry": { "type": "MultiPolygon", "coordinates": [
            [[[10, 60], [10.4, 60], [10.4, 60.4], [10, 60.4], [10, 60]], [[10.1, 60.1], [10.1, 60.3], [10.3, 60.3], [10.3, 60.1], [10.1, 60.1]]],
            [[[11, 60], [11.2, 60], [11.2, 60.2], [11, 60.2], [11, 60]]]] } } ] }
        """;

    private const string Shops = """
        { "type": "FeatureCollection", "features": [
          { "type": "Feature", "properties": { "KEY": "007", "STAFF": 10, "STATUS": "Active" }, "geometry": { "type": "Point", "coordinates": [10.05, 60.05] } },
          { "type": "Feature", "properties": { "KEY": "east", "STAFF": "Null", "STATUS": "ACTIVE" }, "geometry": { "type": "Point", "coordinates": [10.35, 60.05] } },
          { "type": "Feature", "properties": { "KEY": "north", "STAFF": 20, "STATUS": "Active" }, "geometry": { "type": "Point", "coordinates": [10.05, 60.35] } },
          { "type": "Feature", "properties": { "KEY": "shut", "STAFF": 5, "STATUS": null }, "geometry": null } ] }
        """;

    private const string Yaml = """
        zones:
          file: zones.csv
          columns: { id: [state, county], people: pop }
          defaults: { child_share: 0.2, senior_share: 0.1, employed_share: 0.5 }
          boundaries: { file: outlines.geojson, columns: { id: geoid, name: label } }
        residents:
          household_sizes: { 1: 0.5, 3: 0.5 }
          income: { median: 1000, spread: 0.5 }
          schedules:
            - template: { travel_minutes: 5, days: [{ activities: [{ at: home, until: "10:00" }, { at: shop, minutes: 30 }] }] }
        places:
          shop:
            decay_km: 12
            real: [{ file: shops.geojson, where: { status: active }, columns: { id: key, size: staff }, defaults: { size: 40 } }]
        """;

    private readonly Scratch scratch = new();

    public GeographyTests()
    {
        scratch.Write("zones.csv", "STATE,COUNTY,POP\n01,007,8000\n");
        scratch.Write("outlines.geojson", Outlines);
        scratch.Write("shops.geojson", Shops);
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Homes_fall_evenly_inside_their_polygon_and_outside_its_hole()
    {
        var population = Generate(Yaml);
        var homes = population.PlacesOfType("home").ConvertAll(population.Places.Position);
        Assert.All(homes, home => Assert.True(home
            is { Longitude: > 11 and < 11.2, Latitude: > 60 and < 60.2 }
            or ({ Longitude: > 10 and < 10.4, Latitude: > 60 and < 60.4 } and not
            {
                Longitude: > 10.1 and < 10.3,
                Latitude: > 60.1 and < 60.3
            })));
        Assert.Equal(0.25, homes.Average(home => home.Longitude > 11 ? 1.0 : 0), tolerance: 0.025);
        var zones = population.Details["zones"];
        Assert.Equal(("01007", "Isles"), (zones["zone"]!.Text(0), zones["name"]!.Text(0)));
        Assert.Equal(0.16 * 111.2 * 55.3, zones.Number("area_km2", 0), tolerance: 5);
        Assert.StartsWith("MULTIPOLYGON", zones["boundary"]!.Text(0), StringComparison.Ordinal);
    }

    [Fact]
    public void Real_places_are_filtered_mapped_and_given_defaults()
    {
        var population = Generate(Yaml);
        Assert.Equal(
            [("007", 10.0), ("east", 40), ("north", 20)],
            population.PlacesOfType("shop").Select(place => (population.Places.Ids.Text(place), population.Places.Size(place))));
    }

    [Fact]
    public void Places_are_chosen_by_size_and_distance_on_the_ground()
    {
        // At this latitude a degree east is half a degree north, so a choice by degrees would fail.
        var population = Generate(Yaml);
        var (shops, places) = (population.PlacesOfType("shop"), population.Places);
        var expected = new double[shops.Count];
        foreach (var room in population.Homes)
        {
            var home = places.Position(population.Rooms.PlaceOf[room]);
            var weights = shops.ConvertAll(shop => places.Size(shop) * Math.Exp(-Inspection.Kilometers(home, places.Position(shop)) / 12));
            expected = [.. expected.Zip(weights, (sum, weight) => sum + (weight / weights.Sum()))];
        }

        Assert.All(shops.Zip(expected), shop =>
            Assert.Equal(shop.Second, population.Visitors(places.Ids.Text(shop.First)).Count, tolerance: 3 * Math.Sqrt(shop.Second)));
    }

    [Fact]
    public void Hotels_are_chosen_by_size_and_distance_from_the_landmark()
    {
        var population = Towns.FromYaml(Towns.Yaml(3, 6000).Replace("people: 500", "people: 6000", StringComparison.Ordinal));
        var (hotels, places, parties) = (population.PlacesOfType("hotel"), population.Places, population.Households("tourist"));
        var weights =
            hotels.ConvertAll(hotel => places.Size(hotel) * Math.Exp(-Inspection.Kilometers(new(10.01, 50), places.Position(hotel)) / 2));
        Assert.All(hotels.Zip(weights), hotel => Assert.Equal(
            hotel.Second / weights.Sum(),
                parties.Average(party => population.Rooms.PlaceOf[population.Homes[party[0]]] == hotel.First ? 1.0 : 0), 0.03));
        Assert.Contains(new ChoiceRule("tourist", "sight", new(10.01, 50), 2000), population.ChoiceRules);

        // So many tourists fill the museum themselves. Its count still holds, and the user is told.
        Assert.Equal(Towns.MuseumVisits(6000), population.Visitors("museum").Count);
        Assert.Contains(population.Warnings, warning => warning.Contains("More people chose \"museum\"", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(1, 10)]
    [InlineData(0.5, 5)]
    [InlineData(2, 20)]
    public void Generated_places_fill_the_rest_at_any_scale(double scale, int shops)
    {
        var population = Generate(Yaml + "\n    generated: [{ residents_per_place: 800 }]", scale);
        Assert.InRange(population.PlacesOfType("shop").Count, shops, shops + (scale < 1 ? 1 : 0));
        Assert.Distinct(Enumerable.Range(0, population.PlaceCount).Select(population.Places.Ids.Text));
    }

    [Theory]
    [InlineData("zones.csv", "01,007", "1,7", "zones.csv, line 2: no boundary has the id \"17\"")]
    [InlineData("zones.csv", "8000", "many", "zones.csv, line 2, column \"pop\": \"many\" is not a number")]
    [InlineData("shops.geojson", "[10.35, 60.05]", "[60.05, 10.35]", "line 3, feature 2: longitude 60.05, latitude 10.35 is over 200 km")]
    [InlineData(
        "shops.geojson", "[10.35, 60.05]", "[400869.5, 135613.8]", "feature 2: [400869.5, 135613.8] is not a longitude and a latitude")]
    [InlineData("shops.geojson", "[10.35, 60.05]", "[\"x\"]", "feature 2: its geometry cannot be read")]
    [InlineData("shops.geojson", "\"north\"", "\"east\"", "feature 3: the place id \"east\" is used twice")]
    [InlineData("shops.geojson", "\"STATUS\": null", "\"STATUS\": \"active\"", "feature 4: there is no longitude")]
    [InlineData("shops.geojson", "STAFF", "STUFF", "there is no column \"staff\". Did you mean \"stuff\"?")]
    [InlineData("shops.geojson", "null } ] }", "null", "shops.geojson, line 5")]
    [InlineData("shops.geojson", "{ \"type\": \"FeatureCollection", "// Shops\n{ \"type\": \"", "line 1, byte 1: this is not valid JSON")]
    [InlineData("outlines.geojson", "\"features\"", "\"things\"", "this is JSON, but not GeoJSON")]
    public void A_bad_file_is_refused_by_place_and_cause(string file, string good, string bad, string message)
    {
        scratch.Write(file, File.ReadAllText(scratch[file]).Replace(good, bad, StringComparison.Ordinal));
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(Yaml, 1)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Census_tracts_join_their_outlines()
    {
        var yaml = Yaml[..Yaml.IndexOf("real:", StringComparison.Ordinal)] + "generated: [{ residents_per_place: 500 }]";
        var population = Generate(yaml
            .Replace("zones.csv", Repository.Outside("data/census/cenpop_tract2020_ncr.csv"), StringComparison.Ordinal)
            .Replace("[state, county], people: pop", "[statefp, countyfp, tractce], people: population", StringComparison.Ordinal)
            .Replace("outlines.geojson", Repository.Outside("data/census/ncr_geo_census_cb_2020_census_tracts.geojson"),
                StringComparison.Ordinal)
            .Replace("label", "region_name", StringComparison.Ordinal), 0.002);
        Assert.Equal(11_415, population.PersonCount);
        Assert.Equal("11001000101", population.Of(0, "zone"));
    }

    private Recipe Read(string yaml, double scale)
    {
        var inputs = new InputFiles();
        return Recipe.Read(inputs.Yaml(scratch.Write("recipe.yaml", yaml)), inputs, scale);
    }

    private Population Generate(string yaml, double scale = 1) => Read(yaml, scale).Generate(null, default);
}
