using AgentEpi.Diseases;
using AgentEpi.Files;

namespace AgentEpi.Agents.Interventions;

/// <summary>When an intervention acts: from a day or a trigger, until some days have passed or another trigger is met.</summary>
/// <param name="DelayDays">From the trigger to the first day of acting.</param>
/// <param name="Repeats">Whether the trigger can fire again after the intervention has ended.</param>
internal sealed record Timing(int FirstDay, Trigger? Trigger, int DelayDays, int? Days, Trigger? Stop, bool Repeats)
{
    public static Timing Read(Setting intervention, Disease disease)
    {
        var start = intervention["start"]?.Allow(["day", "delay", .. Trigger.Keys]);
        if (start?["day"] is not null && start.Entries().Count > 1)
        {
            throw start.Error("give a day or a trigger, not both.");
        }

        var timing = new Timing(
            start?["day"]?.Integer(0, Limits.Days) ?? 0,
            start is null || start["day"] is not null ? null : new Trigger(start, disease),
            start?["delay"]?.Integer(0, Limits.Days) ?? 0,
            intervention["days"]?.Integer(0, Limits.Days),
            intervention["stop"] is { } stop ? new Trigger(stop.Allow(Trigger.Keys), disease) : null,
            intervention["repeat"]?.Flag() ?? false);
        return timing is { Repeats: true } and ({ Trigger: null or { IsLasting: true } } or { Days: null, Stop: null })
            ? throw intervention.Required("repeat")
            .Error("to fire again, it needs \"days\" or \"stop\", and a trigger on a count that can fall.")
            : timing;
    }

    /// <summary>Refuses a trigger on a group that is not among those reported.</summary>
    public void CheckGroups(IReadOnlyList<string> groups)
    {
        Trigger?.GroupIn(groups);
        Stop?.GroupIn(groups);
    }

    /// <summary>Whether a day is one of its days, going by the dates alone.</summary>
    public bool Includes(int day) => Trigger is null && day >= FirstDay && day - FirstDay < (Days ?? int.MaxValue);
}
