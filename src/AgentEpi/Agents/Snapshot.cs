using AgentEpi.Agents.Interventions;
using AgentEpi.Contacts;

namespace AgentEpi.Agents;

/// <summary>
/// A scenario's contacts under some of its interventions, with no epidemic. Only those that <see cref="Intervention.IsBlanket"/> can be
/// shown so. Who complies is as in the first replicate.
/// </summary>
internal sealed class Snapshot
{
    private readonly AgentRun run;

    public Snapshot(AgentModel model) => run = new AgentRun(model, replicate: 1, new Status[model.World.Population.PersonCount]);

    /// <summary>The multipliers of the last <see cref="On"/>.</summary>
    public Conditions Conditions => run.Conditions;

    /// <summary>Whether an intervention, by its index, selects a person who complies.</summary>
    public bool Reaches(int intervention, int person) => run.Measures.All[intervention].Reaches(person);

    /// <param name="acts">Whether an intervention, by its index, is in force.</param>
    public ContactDay On(int day, Func<int, bool> acts)
    {
        run.Conditions = new(run.Model.World, day);
        foreach (var (_, measure) in run.Measures.All.Index().Where(each => acts(each.Index)))
        {
            measure.Update(day, isOn: true);
        }

        return Conditions.Contacts;
    }
}
