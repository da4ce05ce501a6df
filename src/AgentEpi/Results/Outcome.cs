namespace AgentEpi.Results;

/// <summary>One number that sums up a run for one group of people.</summary>
internal readonly record struct Outcome(string Group, string Name, double Value)
{
    public const string Everyone = "all";

    /// <summary>The outcomes that every model reports for every group. A share of nobody is 0.</summary>
    /// <param name="infectious">The count of people with infectivity above 0, day by day.</param>
    /// <param name="present">The people there at one time.</param>
    /// <param name="everPresent">The same, with every transient who came later.</param>
    public static IEnumerable<Outcome> Common(
        string group, IReadOnlyList<double> infectious, double infections, double everInfected, double present, double everPresent)
    {
        var (peakDay, peak) = infectious.Index().MaxBy(day => day.Item);
        return
        [
            new(group, "infections", infections),
            new(group, "attack_rate", everPresent > 0 ? everInfected / everPresent : 0),
            new(group, "peak_infectious", peak),
            new(group, "peak_share", present > 0 ? peak / present : 0),
            new(group, "peak_day", peakDay),
            new(group, "people", everPresent),
        ];
    }
}
