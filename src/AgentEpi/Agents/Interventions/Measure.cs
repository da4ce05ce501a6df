using AgentEpi.Populations;
using AgentEpi.Sampling;

namespace AgentEpi.Agents.Interventions;

/// <summary>One intervention at work in one run.</summary>
internal abstract class Measure(Intervention intervention, AgentRun run)
{
    private readonly BitSet who = run.Model.World.People(intervention.Who);
    private readonly BitSet? where = intervention.Where.IsEverything ? null : run.Model.World.Places(intervention.Where);
    private readonly RandomKey complianceKey = run.Key.With("compliance").With(intervention.ComplianceKey);
    private int? firstDay = intervention.Timing.Trigger is null ? intervention.Timing.FirstDay : null;

    protected AgentRun Run => run;

    public void Update(int day)
    {
        firstDay ??= intervention.Timing.Trigger!.IsMet(run) ? day : null;
        if (day >= firstDay && day - firstDay < (intervention.Timing.Days ?? int.MaxValue))
        {
            Act(day);
        }
    }

    /// <summary>Called at the start of each day on which the intervention is in force.</summary>
    protected abstract void Act(int day);

    protected bool Covers(int place) => where is null || (place >= 0 && where[place]);

    /// <summary>Whether a person is selected and complies. The draw is made once for each person and replicate.</summary>
    protected bool Reaches(int person) =>
        who[person] && (intervention.Compliance == 1 || complianceKey.With(run.Health.Identity(person)).Uniform < intervention.Compliance);
}
