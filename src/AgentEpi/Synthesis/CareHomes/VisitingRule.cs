using AgentEpi.Files;

namespace AgentEpi.Synthesis.CareHomes;

/// <summary>How often and for how long each visitor comes.</summary>
internal sealed record VisitingRule(int PerWeek = 1, int Minutes = 120)
{
    public const int EarliestStart = 13 * 60;
    public const int LatestStart = 18 * 60;

    /// <summary>This rule with the keys that a setting gives changed.</summary>
    public VisitingRule With(Setting? setting) => setting?.Allow("per_week", "minutes") is null ? this : new(
        setting["per_week"]?.Integer(0, 7) ?? PerWeek, setting["minutes"]?.Integer(1, TimeOfDay.MinutesInDay - LatestStart) ?? Minutes);
}
