using AgentEpi.Files;

namespace AgentEpi.Agents.Interventions;

/// <summary>When an intervention acts: from a day or a trigger, for some days or to the end.</summary>
internal sealed record Timing(int FirstDay, Trigger? Trigger, int? Days)
{
    public static Timing Read(Setting intervention)
    {
        var days = intervention["days"]?.Integer(0, Limits.Days);
        var start = intervention["start"]?.Allow("day", "when", "group", "reaches", "reaches_share");
        return start is null ? new(0, null, days)
            : start["day"] is { } day ? new(start.Entries().Count == 1 ? day.Integer(0, Limits.Days) : throw start.Error("give a day or a trigger, not both."), null, days)
            : new(0, Trigger.Read(start), days);
    }
}
