using AgentEpi.Files;

namespace AgentEpi.Synthesis.CareHomes;

/// <summary>A daily meal or activity for which a share of the residents, always the same ones, leave their bedrooms.</summary>
/// <param name="IsForWholeHome">Whether all wings share the room. Otherwise each has its own.</param>
internal sealed record Gathering(string Room, int Start, int End, double Share = 1, bool IsForWholeHome = false)
{
    /// <summary>Assumed.</summary>
    private static readonly Gathering[] Usual =
    [
        new("dining room", 8 * 60, (8 * 60) + 45),
        new("lounge", 10 * 60, (11 * 60) + 30, 0.5),
        new("dining room", 12 * 60, 13 * 60),
        new("activity room", (14 * 60) + 30, (15 * 60) + 30, 0.2, IsForWholeHome: true),
        new("dining room", (17 * 60) + 30, (18 * 60) + 30),
    ];

    /// <summary>In order of time.</summary>
    public static IReadOnlyList<Gathering> ReadAll(Setting? list)
    {
        List<Gathering> day = list is null ? [.. Usual] : [];
        foreach (var item in list?.Items() ?? [])
        {
            item.Allow("room", "from", "until", "share", "shared_by");
            var next = new Gathering(
                item.Required("room").Text(), item.Required("from").Time(), item.Required("until").Time(), item["share"]?.Share() ?? 1,
                item["shared_by"]?.Keyword("wing", "home") == "home");
            day.Add(next.Start < next.End && next.Start >= (day.LastOrDefault()?.End ?? 0)
                ? next
                : throw item.Error("list the day in order of time, with each \"until\" after its \"from\" and no overlap."));
        }

        return day;
    }
}
