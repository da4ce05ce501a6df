using AgentEpi.Agents.Interventions;
using AgentEpi.Files;

namespace AgentEpi.Compartments.Seir;

/// <summary>Some days on which another β holds, timed as an intervention is.</summary>
/// <param name="WatchedGroup">The index of the group that its trigger counts; null for everyone.</param>
internal sealed record BetaPeriod(Timing Timing, int? WatchedGroup, double[,] Beta)
{
    public static List<BetaPeriod> ReadAll(Setting seir, List<SeirGroup> groups)
    {
        List<BetaPeriod> periods = [];
        foreach (var setting in seir["periods"]?.Items() ?? [])
        {
            setting.Allow(["start", "days", .. BetaMatrix.Keys]);
            var timing = Timing.Read(setting);
            var period = new BetaPeriod(timing, IndexOf(timing.Trigger?.Group, groups), BetaMatrix.Read(setting, seir, groups));
            if (periods.FindIndex(period.MayOverlap) is >= 0 and var other)
            {
                throw setting.Error(
                    $"this period could overlap period {other + 1}, and only one beta can hold on a day. "
                    + "Give them separate days; a period with a trigger must be the only one.");
            }

            periods.Add(period);
        }

        return periods;
    }

    /// <summary>The first day after the period.</summary>
    public int EndIfStarted(int firstDay) => (firstDay + Timing.Days) ?? int.MaxValue;

    private static int? IndexOf(Setting? name, List<SeirGroup> groups) =>
        name is null || name.Text() == Results.Outcome.Everyone ? null
        : groups.FindIndex(group => group.Name == name.Text()) is >= 0 and var index ? index
        : throw name.Error(
            $"there is no group \"{name.Text()}\". {Spelling.Suggest(name.Text(), [.. groups.Select(group => group.Name)])}");

    private bool MayOverlap(BetaPeriod other) =>
        Timing.Trigger is not null || other.Timing.Trigger is not null
        || Math.Max(Timing.FirstDay, other.Timing.FirstDay) < Math.Min(
            EndIfStarted(Timing.FirstDay), other.EndIfStarted(other.Timing.FirstDay));
}
