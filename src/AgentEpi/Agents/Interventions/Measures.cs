namespace AgentEpi.Agents.Interventions;

/// <summary>All the interventions of one run.</summary>
internal sealed class Measures(AgentRun run)
{
    private readonly Measure[] measures = [.. run.Model.Settings.Interventions.Select(intervention => intervention.Start(run))];

    /// <summary>Checks the triggers and sets the day's conditions.</summary>
    public void Update(int day)
    {
        run.Conditions.Clear();
        foreach (var measure in measures)
        {
            measure.Update(day);
        }

        run.Conditions.Settle(day);
    }
}
