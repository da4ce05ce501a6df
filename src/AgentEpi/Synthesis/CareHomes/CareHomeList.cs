using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Demography;
using AgentEpi.Synthesis.Geography;
using AgentEpi.Synthesis.Sources;

namespace AgentEpi.Synthesis.CareHomes;

/// <summary>Reads which care homes there are. At another scale there are that many times as many, and each keeps its size.</summary>
internal sealed class CareHomeList(Setting setting, Region? region, InputFiles inputs)
{
    private const int MostHomes = 100_000;
    private const int MostResidents = 10_000;
    private const int MostStaff = 100_000;

    private static readonly string[] Fields = ["id", "name", "longitude", "latitude", "residents", "beds", "staff", "care_hours"];

    private readonly int wingSize = setting["wing_size"]?.Integer(1, MostResidents) ?? 40;
    private readonly double careHours = setting["care_hours"]?.Positive(24) ?? 3;
    private readonly int? residents = setting["residents"]?.Integer(1, MostResidents);
    private readonly int? staff = setting["staff"]?.Integer(1, MostStaff);
    private readonly double occupancy = setting["occupancy"]?.Share() ?? 0.85;

    public static IReadOnlyList<string> Keys { get; } = ["count", "real", "residents", "staff", "care_hours", "wing_size", "occupancy"];

    /// <summary>The homes in which a town's care residents live, if it has any, and then those that the recipe adds.</summary>
    public List<CareHome> Read(double scale, RandomKey key, Population? town)
    {
        List<CareHome> homes = town is null ? [] : [.. Existing(town)];
        if (homes.Count > 0 && (setting["count"] ?? setting["real"]) is null)
        {
            return (setting["residents"] ?? setting["occupancy"]) is { } unused
                ? throw unused.Error("the population's own homes keep their residents. Leave this out, or add homes with \"count\".")
                : homes;
        }

        homes.AddRange(ReadNew(scale, key));
        return homes.CountBy(home => home.Id).FirstOrDefault(id => id.Value > 1).Key is { } repeated
            ? throw setting.Error($"the population has a care home \"{repeated}\" already. List new ones under \"real\", with other ids.")
            : homes;
    }

    private IEnumerable<CareHome> Existing(Population town) =>
        (town.People.Table["role"]?.WhereText(role => role == People.CareResident).Rows() ?? [])
        .Where(person => town.Homes[person] >= 0)
        .GroupBy(person => town.Rooms.PlaceOf[town.Homes[person]])
        .Select(home => Home(town.Places.Ids.Text(home.Key), home.Count(), staff, careHours) with
        {
            Position = town.Places.Position(home.Key),
            Zone = town.Places.Table["zone"]?.Text(home.Key) ?? "",
            Place = home.Key,
            Occupants = [.. home],
        });

    private List<CareHome> ReadNew(double scale, RandomKey key)
    {
        setting.AtMostOneOf("count", "real");
        setting.AtMostOneOf("count", "occupancy");
        if (setting["real"] is { } real)
        {
            var homes = ReadReal(real);
            return scale == 1 ? homes : Resample([.. homes.OrderBy(home => home.Residents)], Scaled(homes.Count, scale), key);
        }

        var count = setting["count"]?.Integer(1, MostHomes) ?? throw setting.Error("give a \"count\" of homes, or a table under \"real\".");
        var size = residents ?? throw setting.Error("say how many \"residents\" each home has.");
        return [.. Enumerable.Range(1, Scaled(count, scale)).Select(number => Home($"home-{number}", size, staff, careHours))];
    }

    private static int Scaled(int count, double scale) => Math.Max(1, Apportionment.Round(count * scale));

    /// <summary>A systematic sample in order of size, with copies above full scale.</summary>
    private static List<CareHome> Resample(List<CareHome> bySize, int count, RandomKey key) =>
    [
        .. Enumerable.Range(0, count)
            .GroupBy(pick => bySize[(int)((pick + key.Uniform) * bySize.Count / count)])
            .SelectMany(picks => picks.Select((_, copy) => copy == 0 ? picks.Key : picks.Key with { Id = $"{picks.Key.Id} ({copy + 1})" })),
    ];

    /// <summary>
    /// Unless their number is given, the staff are enough for any roster, so that every scenario can keep the same people.
    /// </summary>
    private CareHome Home(string id, int size, int? givenStaff, double hours)
    {
        var wings = (size + wingSize - 1) / wingSize;
        return new(id, size, wings, givenStaff ?? ShiftPattern.All.Max(pattern => pattern.StaffNeeded(hours * size, wings)), hours);
    }

    private List<CareHome> ReadReal(Setting source)
    {
        Dictionary<string, Location> seen = [];
        List<CareHome> homes = [];
        foreach (var row in Source.Read(source, inputs, Fields))
        {
            var id = row.Text("id") ?? $"home-{homes.Count + 1}";
            if (!seen.TryAdd(id, row.Location))
            {
                throw row.Location.Error($"the care home id \"{id}\" is used twice; the first is at {seen[id]}.");
            }

            var position = row.Position(row.Geometry);
            var size = Reported(row, "residents", MostResidents) ?? (occupancy * Reported(row, "beds", MostResidents)) ?? residents
                ?? throw row.Location.Error("this home has no residents and no beds. Fill one in, or name its column under \"columns\".");
            var hours = Reported(row, "care_hours", 24) ?? careHours;
            homes.Add(Home(id, Math.Max(1, Apportionment.Round(size)), row["staff"]?.Integer(1, MostStaff) ?? staff, hours) with
            {
                Name = row.Text("name") ?? "",
                Position = position,
                Zone = region?.Zones[region.ZoneAt(region.Nearby(position, row.Location))].Id ?? "",
            });
        }

        return homes;
    }

    /// <summary>Registers write 0 for a home that did not report.</summary>
    private double? Reported(SourceRow row, string field, double most)
    {
        var value = row[field]?.Number(0, most);
        if (value == 0)
        {
            inputs.Warn(row.Required(field).Location, $"a care home's {field} of 0 is read as a blank.");
        }

        return value == 0 ? null : value;
    }
}
