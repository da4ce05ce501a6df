using AgentEpi.Agents.Interventions;
using AgentEpi.Diseases;
using AgentEpi.Files;

namespace AgentEpi.Compartments.Seir;

/// <summary>Some days on which another β holds, timed as an intervention is.</summary>
internal sealed record BetaPeriod(Timing Timing, double[,] Beta)
{
    /// <summary>The states that a trigger can watch.</summary>
    private static readonly Disease States =
        new(0, [.. SeirFlows.StateNames.Select(name => new DiseaseState(name) { Infectivity = name == "infectious" ? 1 : 0 })]);

    public static List<BetaPeriod> ReadAll(Setting seir, List<SeirGroup> groups)
    {
        List<BetaPeriod> periods = [];
        foreach (var setting in seir["periods"]?.Items() ?? [])
        {
            setting.Allow(["start", "days", "stop", "repeat", .. BetaMatrix.Keys]);
            var timing = Timing.Read(setting, States);
            timing.CheckGroups([Results.Outcome.Everyone, .. groups.Select(group => group.Name)]);
            var period = new BetaPeriod(timing, BetaMatrix.Read(setting, seir, groups));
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

    /// <summary>The first day after the period, unless it is stopped sooner.</summary>
    private int End => (Timing.FirstDay + Timing.Days) ?? int.MaxValue;

    private bool MayOverlap(BetaPeriod other) =>
        Timing.Trigger is not null || other.Timing.Trigger is not null
        || Math.Max(Timing.FirstDay, other.Timing.FirstDay) < Math.Min(End, other.End);
}
