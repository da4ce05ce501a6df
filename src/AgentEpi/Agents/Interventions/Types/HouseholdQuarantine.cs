using AgentEpi.Diseases;
using AgentEpi.Files;

namespace AgentEpi.Agents.Interventions.Types;

/// <summary><c>quarantine-household</c>: keeps each case at home, with everyone of their household.</summary>
internal sealed class HouseholdQuarantine(Setting setting, Disease disease) : CaseResponse(setting, disease, "cases")
{
    public override Measure Start(AgentRun run) => new Quarantining(this, run);

    private sealed class Quarantining(HouseholdQuarantine quarantine, AgentRun run) : Responding(quarantine, run)
    {
        private readonly Households households = run.Model.World.Households;

        protected override void Answer(List<int> newCases, int day)
        {
            foreach (var person in newCases)
            {
                foreach (var member in households.Of(person))
                {
                    Order(member, day);
                }
            }
        }
    }
}
