using AgentEpi.Files;

namespace AgentEpi.Agents.Interventions;

/// <summary>A threshold on a count, checked at the start of each day.</summary>
/// <param name="WatchesInfectious">Today's count of infectious people; otherwise all infections up to yesterday.</param>
/// <param name="Group">The group to watch; null for everyone.</param>
/// <param name="IsShare">Whether the threshold is a share of the group's people.</param>
internal sealed record Trigger(bool WatchesInfectious, Setting? Group, double Threshold, bool IsShare)
{
    public static Trigger Read(Setting setting)
    {
        setting.Allow("when", "group", "reaches", "reaches_share").AtMostOneOf("reaches", "reaches_share");
        var share = setting["reaches_share"];
        return new(
            setting.Required("when").Keyword("infections", "infectious") == "infectious",
            setting["group"],
            share?.Share() ?? setting.Required("reaches").Number(0),
            share is not null);
    }

    public int GroupIn(Cohorts cohorts) => Group is null ? 0 : cohorts.GroupNamed(Group);

    public bool IsMet(AgentRun run)
    {
        var group = GroupIn(run.Model.Cohorts);
        return IsMet((WatchesInfectious ? run.Tally.Infectious() : run.Tally.Infections())[group], run.Tally.Present[group]);
    }

    // Dividing, and not multiplying, makes 7 of 100 reach a share of 0.07.
    public bool IsMet(double count, double people) => (IsShare ? count / people : count) >= Threshold;
}
