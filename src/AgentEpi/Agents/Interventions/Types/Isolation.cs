using AgentEpi.Diseases;
using AgentEpi.Files;

namespace AgentEpi.Agents.Interventions.Types;

/// <summary><c>isolate</c>: keeps each case at home.</summary>
internal sealed class Isolation(Setting setting, Disease disease) : CaseResponse(setting, disease)
{
    public override Measure Start(AgentRun run) => new Isolating(this, run);

    private sealed class Isolating(Isolation isolation, AgentRun run) : Responding(isolation, run)
    {
        protected override void Answer(List<int> newCases, int day) => newCases.ForEach(person => Order(person, day));
    }
}
