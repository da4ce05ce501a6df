using System.IO.Compression;
using System.Text;
using AgentEpi.Files;
using AgentEpi.Synthesis;
using AgentEpi.Synthesis.Sources;
using NetTopologySuite.Features;
using NetTopologySuite.IO;
using NetTopologySuite.IO.Esri;

namespace AgentEpi.Tests.Synthesis.Sources;

public sealed class ShapefileTests : IDisposable
{
    private const string Clarke = """
        GEOGCS["GCS_North_American_1927",DATUM["D_North_American_1927",SPHEROID["Clarke_1866",6378206.4,294.9786982]],
        PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]
        """;

    private const string Wgs84 = """
        GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],
        PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]
        """;

    private const string TexasInFeet = $"""
        PROJCS["Texas",{Clarke},PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",2000000.0],PARAMETER["False_Northing",0.0],
        PARAMETER["Central_Meridian",-99.0],PARAMETER["Standard_Parallel_1",28.38333333333333],
        PARAMETER["Standard_Parallel_2",30.28333333333333],PARAMETER["Latitude_Of_Origin",27.83333333333333],UNIT["Foot_US",0.3048006096012192]]
        """;

    private const string Albers = $"""
        PROJCS["Albers",{Clarke},PROJECTION["Albers"],PARAMETER["False_Easting",0.0],PARAMETER["False_Northing",0.0],
        PARAMETER["Central_Meridian",-96.0],PARAMETER["Standard_Parallel_1",29.5],PARAMETER["Standard_Parallel_2",45.5],
        PARAMETER["Latitude_Of_Origin",23.0],UNIT["Meter",1.0]]
        """;

    private const string WebMercator = $"""PROJCS["Web",{Wgs84},PROJECTION["Mercator_Auxiliary_Sphere"],UNIT["Meter",1.0]]""";

    private readonly Scratch scratch = new();
    private InputFiles inputs = new();

    public void Dispose() => scratch.Dispose();

    // Worked examples of EPSG Guidance Note 7-2 and of Snyder's Map Projections (1987), and the sphere's closed form.
    [Theory]
    [InlineData(TexasInFeet, "2963503.91 254759.80", -96, 28.5)]
    [InlineData(Albers, "1885472.7 1535925.0", -75, 35)]
    [InlineData(WebMercator, "1113194.908 5621521.486", 10, 45)]
    [InlineData(Wgs84, "-77 38.9", -77, 38.9)]
    public void Points_are_reprojected_from_the_prj(string prj, string point, double longitude, double latitude)
    {
        Write($"POINT ({point})", prj);
        var position = Read().Position(Read().Geometry);
        Assert.Equal(longitude, position.Longitude, 1e-5);
        Assert.Equal(latitude, position.Latitude, 1e-5);
        Assert.Equal(prj.Contains("1927", StringComparison.Ordinal), inputs.Warnings.Count > 0);
    }

    [Fact]
    public void A_missing_prj_is_refused_unless_the_system_is_stated()
    {
        Write("POINT (500000 0)", null);
        Assert.Contains(".prj file is missing", Refusal(), StringComparison.Ordinal);
        Assert.Contains("projected meters", Refusal("file: a.shp, crs: 'EPSG:4326'"), StringComparison.Ordinal);
        Assert.Equal(-75, Read("file: a.shp, crs: 'EPSG:26918'").Geometry!.Coordinate.X, 1e-6);
    }

    [Theory]
    [InlineData("ANSI 1251", 1251, "Київ")]
    [InlineData("88592", 28592, "Łódź")]
    [InlineData("UTF-8", 65001, "Doña Ana")]
    [InlineData("", 65001, "Doña Ana")]
    [InlineData("", 1252, "Doña Ana")]
    public void Text_is_read_in_its_encoding(string cpg, int codePage, string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        Write("POINT (1 2)", Wgs84);
        var bytes = File.ReadAllBytes(scratch["a.dbf"]);
        Encoding.GetEncoding(codePage).GetBytes(name).CopyTo(bytes, bytes.AsSpan().IndexOf("abc"u8));
        File.WriteAllBytes(scratch["a.dbf"], bytes);
        scratch.Write("a.cpg", cpg);
        Assert.Equal(name, Read().Text("name"));
    }

    [Theory]
    [InlineData("a.prj")]
    [InlineData("a.cpg")]
    [InlineData("a.dbf")]
    public void Every_side_file_counts_in_the_hash(string file)
    {
        Write("POINT (1 2)", Wgs84);
        scratch.Write("a.cpg", "UTF-8");
        Read();
        var before = inputs.CombinedHash;
        File.AppendAllText(scratch[file], " ");
        Read();
        Assert.NotEqual(before, inputs.CombinedHash);
    }

    [Theory]
    [InlineData("a.shp")]
    [InlineData("a.dbf")]
    public void A_cut_file_is_refused(string file)
    {
        Write("POINT (1 2)", Wgs84);
        File.WriteAllBytes(scratch[file], File.ReadAllBytes(scratch[file])[..^10]);
        Assert.Contains("cut short", Refusal(), StringComparison.Ordinal);
    }

    [Fact]
    public void Homes_fall_evenly_in_a_zipped_zone_whose_hole_is_listed_after_another_part()
    {
        // A frame of 12 units, with an island of 1 in its hole, and a part of 3 to the east.
        Write("""
            MULTIPOLYGON (((0 0, 0 4, 4 4, 4 0, 0 0)), ((5 0, 5 3, 6 3, 6 0, 5 0), (1 1, 3 1, 3 3, 1 3, 1 1)),
            ((1.5 1.5, 1.5 2.5, 2.5 2.5, 2.5 1.5, 1.5 1.5)))
            """, Wgs84);
        using (var zip = ZipFile.Open(scratch["a.zip"], ZipArchiveMode.Create))
        {
            Array.ForEach(["shp", "dbf", "prj"], part =>
                zip.CreateEntryFromFile(scratch[$"a.{part}"], $"maps/Zones.{part.ToUpperInvariant()}"));
        }

        var town = Recipe.Read(inputs.Yaml(scratch.Write("recipe.yaml", """
            zones: { file: a.zip, layer: Zones, defaults: { people: 8000, child_share: 0, senior_share: 0, employed_share: 0 } }
            residents:
              household_sizes: { 1: 1 }
              income: { median: 1, spread: 0 }
              schedules: [{ template: { travel_minutes: 0, days: [{ activities: [{ at: home, until: "24:00" }] }] } }]
            """)), inputs, 1).Generate(null, default);
        var parts = town.PlacesOfType("home").Select(town.Places.Position).CountBy(home => (home.Longitude, home.Latitude) switch
        {
            ( > 1.5 and < 2.5, > 1.5 and < 2.5) => "island",
            ( >= 1 and <= 3, >= 1 and <= 3) => "hole",
            ( > 0 and < 4, > 0 and < 4) => "frame",
            ( > 5 and < 6, > 0 and < 3) => "east",
            _ => "outside",
        }).ToDictionary();
        Assert.Equal(["east", "frame", "island"], parts.Keys.Order(StringComparer.Ordinal));
        Assert.Equal(500, parts["island"], 70.0);
        Assert.Equal(1500, parts["east"], 110.0);
        Assert.Equal("007", town.Of(0, "zone"));
    }

    private void Write(string shape, string? prj)
    {
        var columns = new AttributesTable { { "ID", "007" }, { "NAME", "abc" } };
        Shapefile.WriteAllFeatures([new Feature(new WKTReader().Read(shape), columns)], scratch["a.shp"]);
        if (prj is not null)
        {
            scratch.Write("a.prj", prj);
        }
    }

    private SourceRow Read(string keys = "file: a.shp") =>
        Assert.Single(Source.Read(YamlReader.Read($"{{ {keys} }}", scratch["recipe.yaml"]), inputs = new(), ["id", "name"]));

    private string Refusal(string keys = "file: a.shp") => Assert.Throws<InputException>(() => Read(keys)).Message;
}
