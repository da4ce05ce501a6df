using AgentEpi.Files;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Demography;
using AgentEpi.Synthesis.Geography;
using AgentEpi.Synthesis.Sources;

namespace AgentEpi.Synthesis.Venues;

/// <summary>
/// The places of one source. At another scale there are that many times as many, so each stays as crowded. A place with
/// galleries or a daily count, or one written into the recipe, is there at any scale, and grows or shrinks instead.
/// </summary>
internal sealed class RealVenues
{
    private static readonly string[] Fields =
        ["id", "name", "longitude", "latitude", "size", "tags", "room_capacity", "galleries", "daily_visits", "min_age", "max_age"];

    private readonly List<(Venue Venue, Location Location)> venues;
    private readonly bool keepsAll;
    private readonly double scale;

    private RealVenues(List<(Venue, Location)> venues, bool keepsAll, double scale) =>
        (this.venues, this.keepsAll, this.scale) = (venues, keepsAll, scale);

    /// <summary>Where the first daily count was given, if any is.</summary>
    public Location? FirstCount =>
        venues.Where(each => each.Venue.DailyVisits is not null).Select(each => (Location?)each.Location).FirstOrDefault();

    public static RealVenues Read(Setting setting, PlaceType type, Region region, InputFiles inputs, double scale)
    {
        var rows = Source.Read(setting, inputs, Fields);
        if (rows.Exists(row => row["size"] is not null) && rows.Find(row => row["size"] is null) is { } unsized)
        {
            throw unsized.Location.Error("this place has no size, though others do. Fill it in, or give one under \"defaults\".");
        }

        var real = new RealVenues(
            [.. rows.Select(row => (ReadVenue(row, type, region, scale), row.Location))], setting["rows"] is not null, scale);
        foreach (var (venue, location) in real.venues.Where(each => real.IsKept(each.Venue)))
        {
            var name = venue.Id ?? (venue.Name.Length > 0 ? venue.Name : $"this {type.Name}");
            if (venue.Galleries is > 0 and < 1)
            {
                inputs.Warn(location, $"at a scale of {Numbers.Format(scale)}, {name} is down to one gallery, and its visitors have only " +
                    $"{Numbers.Format(Math.Round(100 * venue.Galleries, 1))}% of their contact-hours there. " +
                    $"A scale of {Numbers.Format(Math.Ceiling(1e4 * scale / venue.Galleries - 1e-6) / 1e4)} or more keeps them.");
            }
            else if (venue.Galleries == 0 && scale != 1 && type.Name != PlaceType.Hotel)
            {
                inputs.Warn(setting.Location, "a place that is kept at every scale and has no galleries is more or less crowded " +
                    "than at full size, so contact-hours there may differ.");
            }
        }

        return real;
    }

    public static void CheckIds(IEnumerable<RealVenues> sources)
    {
        Dictionary<string, Location> seen = [];
        foreach (var (venue, location) in sources.SelectMany(source => source.venues))
        {
            if (venue.Id is { } id && (VenueList.IsGeneratedId(id) || !seen.TryAdd(id, location)))
            {
                throw location.Error(seen.TryGetValue(id, out var first)
                    ? $"the place id \"{id}\" is used twice; the first is at {first}."
                    : $"ids such as \"{id}\" are kept for generated places. Choose another.");
            }
        }
    }

    public IEnumerable<Venue> AtScale(RandomKey key)
    {
        var kept =
            venues.Select(each => each.Venue).Where(IsKept).Select(venue => venue with { Size = venue.Size * scale, Weight = scale });
        var others = venues.Select(each => each.Venue).Where(venue => !IsKept(venue)).ToList();
        return kept.Concat(scale == 1 ? others : Resample([.. others.Where(venue => venue.Size > 0).OrderBy(venue => venue.Size)], key));
    }

    private static Venue ReadVenue(SourceRow row, PlaceType type, Region region, double scale)
    {
        if ((type.Membership is not null || type.Name == PlaceType.Hotel)
            && (row["galleries"] ?? row["daily_visits"] ?? row["room_capacity"]) is { } cell)
        {
            throw cell.Error("a hotel or a place with members cannot have galleries, daily_visits or a room_capacity of its own.");
        }

        var position = region.Nearby(row.Position(row.Geometry), row.Location);
        var galleries = Math.Round(scale * (row["galleries"]?.Integer(0, 100_000) ?? 0), 9);
        if (galleries > 0 && row["room_capacity"] is { } capacity)
        {
            throw capacity.Error("give \"galleries\" or \"room_capacity\", not both.");
        }

        return new(
            type, position, region.ZoneAt(position), row["size"]?.Number(0, 1e9) ?? 1, AgeRange.Read(row["min_age"], row["max_age"], type))
        {
            Id = row.Text("id"),
            Name = row.Text("name") ?? "",
            Tags = row.Text("tags") ?? "",
            RoomCapacity = galleries > 0 ? 0 : row["room_capacity"]?.Integer(1, Limits.VisitsToRoom) ?? type.RoomCapacity,
            Galleries = galleries,
            DailyVisits = row["daily_visits"] is { } visits
                ? Apportionment.Round(Math.Min(Limits.People, scale * visits.Integer(0, Limits.People)))
                : null,
        };
    }

    private bool IsKept(Venue venue) => keepsAll || venue.Galleries > 0 || venue.DailyVisits is not null;

    /// <summary>A systematic sample in order of size, with copies above full scale, whose sizes add up to the scaled total.</summary>
    private IEnumerable<Venue> Resample(List<Venue> bySize, RandomKey key)
    {
        var count = bySize.Count == 0 ? 0 : Math.Max(1, Apportionment.Round(bySize.Count * scale));
        var picks = Enumerable.Range(0, count).Select(pick => (int)((pick + key.Uniform) * bySize.Count / count)).ToList();
        var factor = scale * bySize.Sum(venue => venue.Size) / picks.Sum(pick => bySize[pick].Size);
        return picks.Select((pick, at) => bySize[pick] with
        {
            Id = at > 0 && picks[at - 1] == pick ? null : bySize[pick].Id,
            Size = bySize[pick].Size * factor,
            Weight = scale * bySize.Count / count,
        });
    }
}
