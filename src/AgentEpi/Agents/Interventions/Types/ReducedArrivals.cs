using AgentEpi.Diseases;
using AgentEpi.Files;

namespace AgentEpi.Agents.Interventions.Types;

/// <summary><c>cut-arrivals</c>: lets only a share of the arriving parties come. Those in town already stay.</summary>
internal sealed class ReducedArrivals(Setting setting, Disease disease) : Intervention(setting, disease, "share")
{
    private readonly double share = setting.Required("share").Share();

    public override Phase Phase => Phase.Arrivals;

    public override Measure Start(AgentRun run) => new Border(this, run);

    private sealed class Border(ReducedArrivals cut, AgentRun run) : Measure(cut, run)
    {
        public override void Update(int day, bool isOn)
        {
            foreach (var party in isOn ? Run.Travelers.Arrivals : [])
            {
                var members = Run.Model.Parties.Members[party];
                foreach (var person in Draw(members[0], day) >= cut.share ? members : [])
                {
                    // First cases are in town by the study's own word.
                    if (Run.Health.Susceptible[person] && Reaches(person))
                    {
                        Ledger.Add(Cost.People);
                        Run.Health.TurnBack(person);
                    }
                }
            }
        }
    }
}
