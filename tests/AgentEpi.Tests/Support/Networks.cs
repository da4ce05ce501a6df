using AgentEpi.Contacts;
using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Tests.Support;

/// <summary>Networks with no intervention, and the files written from them.</summary>
internal static class Networks
{
    public static Network On(Population population, int day = 0) =>
        new(new(new(population, day), new Rosters(population.Timetable, population.Rooms.Count)));

    public static Grouping By(this Network network, string name, BitSet? museums = null) =>
        Grouping.Of(Setting.Of(new Location("--by"), name), network.Population, [network.Day], () => museums!);

    /// <summary>Each contact of the brute force once, as "a,b,place,minutes", sorted.</summary>
    public static string[] Lines(this PairByPair reference, Population town, int day) =>
    [
        .. reference.Contacts(day).SelectMany((met, person) => met.Where(each => each.Other > person).Select(each =>
            $"{town.People.Ids.Text(person)},{town.People.Ids.Text(each.Other)},"
            + $"{(each.Place < 0 ? "" : town.Places.Ids.Text(each.Place))},{each.Minutes}"))
            .Order(StringComparer.Ordinal),
    ];

    public static void Save(this Scratch scratch, Action<StagedFolder> write)
    {
        using var folder = new StagedFolder(scratch.Folder);
        write(folder);
        folder.Commit([]);
    }

    /// <summary>A file's lines after its header.</summary>
    public static string[] Body(this Scratch scratch, string name) => File.ReadAllLines(scratch[name])[1..];
}
