using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Demography;
using AgentEpi.Synthesis.Geography;

namespace AgentEpi.Synthesis.Venues;

/// <summary>
/// One rule for making places: a number around a landmark, one for so many residents, or enough to hold a type's members.
/// Real places count toward the rule, so generated ones only fill the rest.
/// </summary>
internal sealed class VenueGenerator
{
    private readonly PlaceType type;
    private readonly Region region;
    private readonly SizeDistribution sizes;
    private readonly string tags;
    private readonly double residentsPerPlace;
    private readonly (int Count, GeoPoint Center, double Meters)? cluster;

    private VenueGenerator(Setting setting, PlaceType type, Region region)
    {
        (this.type, this.region) = (type, region);
        sizes = SizeDistribution.Read(type.Membership is null ? setting["size"] : setting.Required("size"));
        tags = string.Join(' ', setting["tags"]?.Items().Select(tag => tag.Text()) ?? []);
        Ages = AgeRange.Read(setting["min_age"], setting["max_age"], type);
        if (setting["around"] is { } landmark)
        {
            cluster = (setting.Required("count").Integer(1, 1_000_000), region.Landmark(landmark),
                1000 * setting.Required("within_km").Positive(1000));
        }
        else if (type.Membership is null)
        {
            residentsPerPlace = setting["residents_per_place"]?.Number(1)
                ?? throw setting.Error(
                    "say how many places to make: give \"residents_per_place\", or \"count\", \"around\" and \"within_km\".");
        }
    }

    public AgeRange Ages { get; }

    public static VenueGenerator Read(Setting setting, PlaceType type, Region region)
    {
        setting.Allow(type.Membership is null
            ? ["size", "tags", "residents_per_place", "count", "around", "within_km"]
            : ["size", "tags", "min_age", "max_age"]);
        foreach (var key in (string[])["count", "around", "within_km"])
        {
            setting.AtMostOneOf("residents_per_place", key);
        }

        return new(setting, type, region);
    }

    /// <summary>Makes places that people visit by choice.</summary>
    /// <param name="uncounted">Real places of the type that no rule has counted yet. Those that this one counts are removed.</param>
    public IEnumerable<Venue> ForVisitors(List<Venue> uncounted, int[] residentsByZone, double scale, RandomKey key)
    {
        var random = key.Stream();
        var (wanted, sites) = cluster is not null
            ? AroundLandmark(uncounted, scale, ref random)
            : AmongResidents(uncounted, residentsByZone, ref random);

        // However the count was rounded, the places together draw as many visitors from others of their type as at full size.
        var drawn = sizes.Stratified(sites.Count);
        random.Shuffle(drawn.AsSpan());
        var factor = wanted * sizes.Mean / drawn.Sum();
        return sites.Zip(drawn, (site, size) => new Venue(type, site.Position, site.Zone, size * factor, Ages) { Tags = tags });
    }

    /// <summary>Makes places whose sizes add up to each district's members, less those whom real places hold.</summary>
    public List<Venue> ForMembers(int[] membersByDistrict, IReadOnlyList<Venue> real, int[] residentsByZone, RandomKey key)
    {
        var random = key.Stream();
        var held = real.ToLookup(venue => region.Zones[venue.Zone].District, venue => venue.Size * venue.Ages.ShareIn(Ages));
        var zones = ZonesByDistrict();
        var mustStayInDistrict = type.Membership?.Commuting is not null;
        List<Venue> made = [];
        var wanted = 0.0;
        for (var district = 0; district < membersByDistrict.Length; district++)
        {
            // A small district shares a school with the next, which keeps classes full at any scale. Commuters have no such choice.
            wanted = (mustStayInDistrict ? 0 : wanted) + Math.Max(0, membersByDistrict[district] - held[district].Sum());
            var choice = ByResidents(zones[district], residentsByZone);
            while (wanted > 0 && (mustStayInDistrict || made.Count == 0 || wanted >= sizes.Median / 2))
            {
                var zone = zones[district][choice.Pick(random.Uniform())];
                var size = Math.Round(sizes.At(random.Uniform()));
                size = mustStayInDistrict ? Math.Min(size, Math.Ceiling(wanted)) : size;
                made.Add(new(type, region.Zones[zone].RandomPoint(ref random), zone, size, Ages) { Tags = tags });
                wanted -= size;
            }
        }

        return made;
    }

    private static WeightedChoice ByResidents(Span<int> zones, int[] residentsByZone) =>
        new(zones.ToArray().Select(zone => residentsByZone[zone] + 1e-9));

    private Grouped<int> ZonesByDistrict() =>
        Grouped.By(region.Districts.Count, region.Zones.Count, zone => region.Zones[zone].District, zone => zone);

    private (double Wanted, List<(GeoPoint Position, int Zone)> Sites) AroundLandmark(
        List<Venue> uncounted, double scale, ref RandomStream random)
    {
        var (atFullSize, center, meters) = cluster!.Value;
        var wanted = (atFullSize * scale) - Count(uncounted, venue => Distances.Meters(center, venue.Position) <= meters);
        var count = wanted > 0 ? Math.Max(1, Apportionment.Round(wanted)) : 0;
        List<(GeoPoint, int)> sites = [];
        for (var index = 0; index < count; index++)
        {
            // Evenly spaced distances crowd the places toward the landmark, as in a city center.
            var position = Distances.Around(center, meters * (index + 0.5) / count, ref random);
            sites.Add((position, region.ZoneAt(position)));
        }

        return (wanted, sites);
    }

    private (double Wanted, List<(GeoPoint Position, int Zone)> Sites) AmongResidents(
        List<Venue> uncounted, int[] residentsByZone, ref RandomStream random)
    {
        var zones = ZonesByDistrict();
        var wanted = Enumerable.Range(0, zones.Owners).Select(district => Math.Max(0,
            (zones[district].ToArray().Sum(zone => residentsByZone[zone]) / residentsPerPlace)
            - Count(uncounted, venue => region.Zones[venue.Zone].District == district))).ToArray();
        var counts = Apportionment.Split(wanted.Sum() > 0 ? Math.Max(1, Apportionment.Round(wanted.Sum())) : 0, wanted);
        List<(GeoPoint, int)> sites = [];
        for (var district = 0; district < counts.Length; district++)
        {
            var choice = ByResidents(zones[district], residentsByZone);
            for (var index = 0; index < counts[district]; index++)
            {
                var zone = zones[district][choice.Pick((index + random.Uniform()) / counts[district])];
                sites.Add((region.Zones[zone].RandomPoint(ref random), zone));
            }
        }

        return (wanted.Sum(), sites);
    }

    private static double Count(List<Venue> uncounted, Predicate<Venue> counts)
    {
        var total = uncounted.FindAll(counts).Sum(venue => venue.Weight);
        uncounted.RemoveAll(counts);
        return total;
    }
}
