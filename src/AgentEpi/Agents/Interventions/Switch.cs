namespace AgentEpi.Agents.Interventions;

/// <summary>Follows one <see cref="Timing"/> through one run, of agents or of equations.</summary>
internal sealed class Switch(Timing timing)
{
    private int? firstDay = timing.Trigger is null ? timing.FirstDay : null;

    /// <summary>To be asked once at the start of each day, in order.</summary>
    public bool IsOn(int day, Func<Trigger, bool> isMet)
    {
        firstDay ??= isMet(timing.Trigger!) ? day : null;
        return day >= firstDay && day - firstDay < (timing.Days ?? int.MaxValue);
    }
}
