using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Synthesis.Sources;

namespace AgentEpi.Synthesis.Geography;

/// <summary>The zones of a recipe, the districts that group them, and its named landmarks.</summary>
internal sealed class Region
{
    private const double FarthestMeters = 200_000;

    private static readonly string[] Fields =
    [
        "id", "name", "district", "people", "longitude", "latitude", "area_km2",
        "child_share", "senior_share", "employed_share", "household_size",
    ];

    private readonly List<Zone> zones = [];
    private readonly OrderedDictionary<string, bool> districts = [];
    private readonly Dictionary<string, GeoPoint> landmarks = [];

    public IReadOnlyList<Zone> Zones => zones;

    public IReadOnlyList<string> Districts => districts.Keys;

    public static Region Read(Setting zones, Setting? landmarks, InputFiles inputs)
    {
        var region = new Region();
        var outlines = zones["boundaries"] is { } boundaries ? ById(Source.Read(boundaries, inputs, ["id", "name"])) : null;
        foreach (var (id, row) in ById(Source.Read(zones, inputs, Fields, "boundaries")))
        {
            var outline = outlines is null
                ? (row.Geometry is { OgcGeometryType: not NetTopologySuite.Geometries.OgcGeometryType.Point } ? row : null)
                : outlines.GetValueOrDefault(id) ?? throw row.Location.Error(
                    $"no boundary has the id \"{id}\". Their ids look like \"{outlines.GetAt(0).Key}\"; leading zeros count.");
            region.Add(id, row, outline);
        }

        if (region.zones.TrueForAll(zone => zone.People == 0))
        {
            throw zones.Error("nobody lives in any zone.");
        }

        foreach (var (name, landmark) in landmarks?.Entries() ?? new Dictionary<string, Setting>())
        {
            landmark.Allow("longitude", "latitude");
            region.landmarks[name] = region.Nearby(
                new(landmark.Required("longitude").Number(-180, 180), landmark.Required("latitude").Number(-89, 89)), landmark.Location);
        }

        return region;
    }

    /// <summary>The index of a district, or −1.</summary>
    public int District(string id) => districts.IndexOf(id);

    public GeoPoint Landmark(Setting name) => landmarks.TryGetValue(name.Text(), out var point)
        ? point
        : throw name.Error($"\"{name.Text()}\" is not under \"landmarks\". {Spelling.Suggest(name.Text(), landmarks.Keys)}");

    /// <summary>Returns a point, but refuses one so far from every zone that it must be a slip.</summary>
    public GeoPoint Nearby(GeoPoint point, Location location) =>
        zones.Exists(zone => Distances.Meters(zone.Center, point) <= zone.RadiusMeters + FarthestMeters)
            ? point
            : throw location.Error($"longitude {Numbers.Format(point.Longitude)}, latitude {Numbers.Format(point.Latitude)} is over " +
                $"{FarthestMeters / 1000} km from every zone. Are the two swapped, or is a sign missing?");

    /// <summary>The zone whose boundary holds a point, or else the one whose center is the fewest of its radii away.</summary>
    public int ZoneAt(GeoPoint point) => zones.FindIndex(zone => zone.Boundary?.Contains(point) == true) is >= 0 and var holder
        ? holder
        : Enumerable.Range(0, zones.Count).MinBy(zone => Distances.Meters(zones[zone].Center, point) / zones[zone].RadiusMeters);

    public AttributeTable Describe(int[] residents)
    {
        var table = new AttributeTable(zones.Count)
            .Set("zone", CodedColumn.Of(zones.Select(zone => zone.Id)))
            .Set("name", CodedColumn.Of(zones.Select(zone => zone.Name)))
            .Set("longitude", new NumberColumn<float>([.. zones.Select(zone => (float)zone.Center.Longitude)]))
            .Set("latitude", new NumberColumn<float>([.. zones.Select(zone => (float)zone.Center.Latitude)]))
            .Set("area_km2", new NumberColumn<float>([.. zones.Select(zone => (float)zone.AreaKm2)]))
            .Set("people", new NumberColumn<int>(residents));
        return zones.Exists(zone => zone.Boundary is not null)
            ? table.Set("boundary", CodedColumn.Of(zones.Select(zone => zone.Boundary?.SimplifiedText() ?? "")))
            : table;
    }

    private static OrderedDictionary<string, SourceRow> ById(List<SourceRow> rows)
    {
        OrderedDictionary<string, SourceRow> byId = [];
        foreach (var row in rows)
        {
            var id = row.RequiredText("id");
            if (!byId.TryAdd(id, row))
            {
                throw row.Location.Error($"the zone id \"{id}\" is used twice; the first is at {byId[id].Location}.");
            }
        }

        return byId;
    }

    private void Add(string id, SourceRow row, SourceRow? outline)
    {
        var boundary = outline is null ? null : new Boundary(outline.Geometry, outline.Location);
        districts.TryAdd(row.Text("district") ?? id, true, out var district);
        var center = row.Position(boundary?.Shape ?? row.Geometry);
        var area = row["area_km2"]?.Positive(1e7) ?? boundary?.AreaKm2 ?? row.Required("area_km2").Positive();
        var people = row["people"]?.Number(0, Limits.People) ?? 1;
        var zone = new Zone(id, row.Text("name") ?? outline?.Text("name") ?? id, district, center, area, boundary, people)
        {
            Profile = ZoneProfile.Read(row),
        };
        if (boundary?.Shape.Centroid is { } middle
            && Distances.Meters(center, new(middle.X, middle.Y)) > zone.RadiusMeters + FarthestMeters)
        {
            throw row.Location.Error($"the center of zone \"{id}\" is far from its boundary. Are longitude and latitude swapped in one?");
        }

        zones.Add(zone);
    }
}
