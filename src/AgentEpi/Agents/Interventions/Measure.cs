using AgentEpi.Populations;
using AgentEpi.Sampling;

namespace AgentEpi.Agents.Interventions;

/// <summary>One intervention at work in one run.</summary>
internal abstract class Measure(Intervention intervention, AgentRun run)
{
    private readonly BitSet who = run.Model.World.People(intervention.Who);
    private readonly BitSet? where = intervention.Where.IsEverything ? null : run.Model.World.Places(intervention.Where);
    private readonly RandomKey complianceKey = run.Key.With("compliance").With(intervention.ComplianceKey);
    private readonly Switch timing = new(intervention.Timing);

    protected AgentRun Run => run;

    public void Update(int day)
    {
        if (timing.IsOn(day, trigger => trigger.IsMet(run)))
        {
            Act(day);
        }
    }

    /// <summary>Called at the start of each day on which the intervention is in force.</summary>
    public abstract void Act(int day);

    protected bool Covers(int place) => where is null || (place >= 0 && where[place]);

    /// <summary>Whether a person is selected and complies. The draw is made once for each person and replicate.</summary>
    public bool Reaches(int person) =>
        who[person] && (intervention.Compliance == 1 || complianceKey.With(run.Health.Identity(person)).Uniform < intervention.Compliance);
}
