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
        var rows = Join(ById(Source.Read(zones, inputs, Fields, "boundaries", "district_prefix")), outlines, zones.Location, inputs);
        var prefix = ReadPrefix(zones["district_prefix"], rows);
        foreach (var (id, row, outline) in rows)
        {
            region.Add(id, prefix is { } length ? id[..length] : row.Text("district") ?? id, row, outline);
        }

        region.CheckForSwaps(rows.ConvertAll(each => each.Row.Location));
        if (region.zones.TrueForAll(zone => zone.People == 0))
        {
            throw zones.Error("nobody lives in any zone.");
        }

        foreach (var (name, landmark) in landmarks?.Entries() ?? new Dictionary<string, Setting>())
        {
            landmark.Allow("longitude", "latitude");
            region.landmarks[name] =
                region.Nearby(Degrees.Read(landmark.Required("longitude"), landmark.Required("latitude")), landmark.Location);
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

    /// <summary>Gives each zone its outline, and the spelling of its id that has the most leading zeros.</summary>
    private static List<(string Id, SourceRow Row, SourceRow? Outline)> Join(
        OrderedDictionary<string, SourceRow> rows, OrderedDictionary<string, SourceRow>? outlines, Location location, InputFiles inputs)
    {
        if (outlines is null)
        {
            return [.. rows.Select(each => (each.Key, each.Value,
                each.Value.Geometry is null or NetTopologySuite.Geometries.IPuntal ? null : each.Value))];
        }

        var index = new IdIndex(outlines.Keys, location, inputs);
        Dictionary<int, string> taken = [];
        List<(string, SourceRow, SourceRow?)> joined = [];
        foreach (var (id, row) in rows)
        {
            var match = index.Find(id, row.Location) is >= 0 and var found ? found : throw row.Location.Error(
                $"no boundary has the id \"{id}\". Their ids look like \"{outlines.GetAt(0).Key}\"; leading zeros count in joined columns.");
            var (outlineId, outline) = taken.TryAdd(match, id) ? outlines.GetAt(match) : throw row.Location.Error(
                $"the zones \"{taken[match]}\" and \"{id}\" match the same boundary. Restore the leading zeros, or remove one.");
            joined.Add((outlineId.Length > id.Length ? outlineId : id, row, outline));
        }

        return joined;
    }

    private static int? ReadPrefix(Setting? prefix, List<(string Id, SourceRow Row, SourceRow? Outline)> rows)
    {
        var longest = rows.MaxBy(each => each.Id.Length).Id;
        foreach (var (id, row, _) in prefix is null ? [] : rows)
        {
            if (row.Text("district") is not null || id.Length < longest.Length)
            {
                throw row.Location.Error(id.Length < longest.Length
                    ? $"the id \"{id}\" is shorter than \"{longest}\", so its prefix is not its district. Restore its leading zeros."
                    : "this zone has a district, but the recipe has a \"district_prefix\". Keep only one.");
            }
        }

        return prefix?.Integer(1, longest.Length);
    }

    /// <summary>Refuses a zone that is far from the middle of the others, but would be near it with its coordinates exchanged.</summary>
    private void CheckForSwaps(List<Location> locations)
    {
        var middle = zones.OrderBy(zone => zone.Center.Longitude).ElementAt(zones.Count / 2).Center;
        foreach (var (zone, location) in zones.Zip(locations))
        {
            if (Distances.Meters(middle, zone.Center) > 3 * FarthestMeters
                && Distances.Meters(middle, new(zone.Center.Latitude, zone.Center.Longitude)) < FarthestMeters)
            {
                throw location.Error($"zone \"{zone.Id}\" is far from the others. Are its longitude and latitude swapped, or theirs?");
            }
        }
    }

    private void Add(string id, string districtId, SourceRow row, SourceRow? outline)
    {
        var boundary = outline is null ? null : new Boundary(outline.Geometry, outline.Location);
        districts.TryAdd(districtId, true, out var district);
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
