namespace AgentEpi.Agents.Interventions;

/// <summary>Follows one <see cref="Timing"/> through one run, of agents or of equations.</summary>
internal sealed class Switch(Timing timing)
{
    private int? firstDay = timing.Trigger is null ? timing.FirstDay : null;
    private bool isArmed = timing.Trigger is not null;

    /// <summary>To be asked once at the start of each day, in order. A stop is looked for from the second day of acting.</summary>
    public bool IsOn(int day, IEpidemic epidemic)
    {
        var stopped = day > firstDay && timing.Stop?.IsMet(epidemic) == true;
        if (stopped || day - firstDay >= timing.Days)
        {
            (firstDay, isArmed) = (null, timing.Repeats);
        }

        if (isArmed && !stopped && timing.Trigger!.IsMet(epidemic))
        {
            (firstDay, isArmed) = (day + timing.DelayDays, false);
        }

        return day >= firstDay && timing.Days != 0;
    }
}
