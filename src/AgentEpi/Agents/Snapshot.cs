using AgentEpi.Agents.Interventions;
using AgentEpi.Contacts;

namespace AgentEpi.Agents;

/// <summary>A scenario's contacts under some of its interventions, with no epidemic. Who complies is as in the first replicate.</summary>
internal sealed class Snapshot
{
    private readonly AgentRun run;
    private readonly Measure[] measures;

    public Snapshot(AgentModel model)
    {
        run = new AgentRun(model, replicate: 1, new Status[model.World.Population.PersonCount]);
        measures = [.. model.Settings.Interventions.Select(intervention => intervention.Start(run))];
    }

    /// <summary>The multipliers of the last <see cref="On"/>.</summary>
    public Conditions Conditions => run.Conditions;

    /// <summary>Whether an intervention, by its index, selects a person who complies.</summary>
    public bool Reaches(int intervention, int person) => measures[intervention].Reaches(person);

    /// <summary>The day's contacts, valid until the next call.</summary>
    /// <param name="acts">Whether an intervention, by its index, is in force.</param>
    public ContactDay On(int day, Func<int, bool> acts)
    {
        Conditions.Clear();
        foreach (var (_, measure) in measures.Index().Where(each => acts(each.Index)))
        {
            measure.Act(day);
        }

        Conditions.Settle(day);
        return Conditions.Contacts;
    }
}
