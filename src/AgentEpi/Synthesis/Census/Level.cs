using AgentEpi.Files;
using AgentEpi.Synthesis.Geography;
using AgentEpi.Synthesis.Sources;

namespace AgentEpi.Synthesis.Census;

/// <summary>A division of the region into areas that are made of whole zones, such as tracts or counties.</summary>
internal sealed class Level
{
    public const string Zone = "zone";

    /// <summary>The level at which a sample's households are placed.</summary>
    public const string SampleArea = "area";

    private readonly OrderedDictionary<string, List<int>> areas = [];

    private Level(string name, IEnumerable<string> areaOfEachZone)
    {
        Name = name;
        AreaOf = [.. areaOfEachZone.Select((id, zone) =>
        {
            areas.TryAdd(id, [], out var area);
            areas[id].Add(zone);
            return area;
        })];
    }

    public string Name { get; }

    public IReadOnlyList<string> Ids => areas.Keys;

    /// <summary>The index of each zone's area.</summary>
    public int[] AreaOf { get; }

    /// <summary>The zones, the districts, the whole region, and each level that the crosswalk names.</summary>
    public static Dictionary<string, Level> ReadAll(Setting? crosswalk, Region region, InputFiles inputs)
    {
        var levels = new Level[]
        {
            new(Zone, region.Zones.Select(zone => zone.Id)),
            new("district", region.Zones.Select(zone => region.Districts[zone.District])),
            new("region", region.Zones.Select(_ => "region")),
        }.ToDictionary(level => level.Name);
        if (crosswalk is null)
        {
            return levels;
        }

        string[] names = [.. crosswalk.Required("columns").Entries().Keys.Where(name => name != Zone)];
        var rows = Source.Read(crosswalk, inputs, [Zone, .. names]).ToLookup(row => row.RequiredText(Zone));
        foreach (var name in names)
        {
            levels[name] =
                new(name, region.Zones.Select(zone => rows[zone.Id].Select(row => row.RequiredText(name)).Distinct().ToList() switch
            {
                [var area] => area,
                [] => throw crosswalk.Error(
                    $"zone \"{zone.Id}\" has no row. The ids here look like \"{rows.First().Key}\"; leading zeros count."),
                var several =>
                    throw crosswalk.Error($"zone \"{zone.Id}\" lies in {name} \"{several[0]}\" and \"{several[1]}\". Choose one."),
            }));
        }

        return levels;
    }

    /// <summary>The index of an area, or −1.</summary>
    public int IndexOf(string id) => areas.IndexOf(id);

    public List<int> ZonesOf(int area) => areas.GetAt(area).Value;

    public string Describe(int area) => $"{Name} \"{Ids[area]}\"";
}
