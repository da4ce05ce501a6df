using AgentEpi.Files;

namespace AgentEpi.Results;

/// <summary>A study's <c>died_out</c> key: a run died out if its epidemic stayed small and had stopped before the end.</summary>
/// <param name="Below">Infections, or their share of the group's people.</param>
/// <param name="QuietDays">The days at the end that must pass with no infection. They tell a dead epidemic from a slow one.</param>
internal sealed record DieOutRule(Location Origin, string Group, double Below, bool IsShare, int QuietDays)
{
    /// <summary>Equations never reach 0, so less than half a person counts as nobody.</summary>
    private const double Nobody = 0.5;

    public static DieOutRule Read(Setting setting, int days)
    {
        setting.Allow("group", "below", "below_share", "quiet_days").AtMostOneOf("below", "below_share");
        return new(
            (setting["group"] ?? setting).Location,
            setting["group"]?.Text() ?? Outcome.Everyone,
            setting["below"]?.Number(0) ?? setting["below_share"]?.Share() ?? 0.01,
            IsShare: setting["below"] is null,
            setting["quiet_days"]?.Integer(0, days) ?? (int)Math.Ceiling(days / 10.0));
    }

    public bool Holds(RunResult run)
    {
        var (daily, group) = (run.Daily, run.Daily.Groups.ToList().IndexOf(Group));
        if (group < 0)
        {
            throw Origin.Error($"the results have no group \"{Group}\". {Spelling.Suggest(Group, daily.Groups)}");
        }

        return run.Outcome(Group, "infections") < (IsShare ? Below * run.Outcome(Group, "people") : Below)
            && Enumerable.Range(daily.Days - QuietDays, QuietDays).Sum(day => daily[day, group][DailyCounts.NewInfections]) < Nobody;
    }

    public override string ToString() =>
        $"infections in group {Group} stayed below {(IsShare ? $"{Numbers.Format(Math.Round(100 * Below, 10))}% of its people" : Numbers.Format(Below))}"
        + (QuietDays == 0 ? "" : $" with none in the last {(QuietDays == 1 ? "day" : $"{QuietDays} days")}");
}
