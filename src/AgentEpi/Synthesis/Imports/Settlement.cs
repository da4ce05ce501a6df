using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Synthesis.Geography;

namespace AgentEpi.Synthesis.Imports;

/// <summary>The region of people whose homes are already known, so that further places can be spread among them.</summary>
/// <param name="Residents">By zone.</param>
internal sealed record Settlement(Region Region, int[] Residents)
{
    private const double LeastAreaKm2 = 0.1;

    /// <summary>Each zone is the disk with the same center and mean squared distance from it as its residents.</summary>
    public static Settlement Of(
        IEnumerable<(string Zone, GeoPoint Position, int People)> homes, Setting? landmarks, Location location, InputFiles inputs)
    {
        var zones = homes.Where(home => home.People > 0).GroupBy(home => home.Zone).ToList();
        var rows = zones.ConvertAll(zone =>
        {
            var (people, first) = (zone.Sum(home => home.People), zone.First().Position);
            var center = first.Moved(
                zone.Sum(home => home.People * home.Position.MetersFrom(first).East) / people,
                zone.Sum(home => home.People * home.Position.MetersFrom(first).North) / people);
            var squareKm = zone.Sum(home => home.People * Math.Pow(Distances.Meters(center, home.Position) / 1000, 2)) / people;
            return Map(
                ("id", zone.Key), ("district", "all"), ("people", Numbers.Format(people)),
                ("longitude", Numbers.Format(center.Longitude)), ("latitude", Numbers.Format(center.Latitude)),
                ("area_km2", Numbers.Format(Math.Max(LeastAreaKm2, 2 * Math.PI * squareKm))),
                ("child_share", "0"), ("senior_share", "0"), ("employed_share", "0"));
        });
        var region = Region.Read(Map().With(["rows"], Setting.Of(location, rows)), landmarks, inputs);
        return new(region, [.. zones.Select(zone => zone.Sum(home => home.People))]);

        Setting Map(params (string Key, string Text)[] cells) => Setting.Of(
            location, new OrderedDictionary<string,
                Setting>(cells.Select(cell => KeyValuePair.Create(cell.Key, Setting.Of(location, cell.Text)))));
    }
}
