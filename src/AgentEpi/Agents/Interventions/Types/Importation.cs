using AgentEpi.Diseases;
using AgentEpi.Files;

namespace AgentEpi.Agents.Interventions.Types;

/// <summary><c>import</c>: a share of the transients who arrive are infected already.</summary>
internal sealed class Importation : Intervention
{
    private readonly double share;
    private readonly int state;

    public Importation(Setting setting, Disease disease)
        : base(setting, disease, "share", "state")
    {
        (share, state) = (setting.Required("share").Share(),
            setting["state"] is { } name ? disease.StateNamed(name) : Disease.FirstInfected);
        if (state == Disease.Susceptible)
        {
            throw setting.Required("state").Error("transients arrive susceptible anyway. Choose another state.");
        }
    }

    public override Phase Phase => Phase.Imports;

    public override Measure Start(AgentRun run) => new Importing(this, run);

    private sealed class Importing(Importation import, AgentRun run) : Measure(import, run)
    {
        public override void Update(int day, bool isOn)
        {
            foreach (var party in isOn ? Run.Travelers.Arrivals : [])
            {
                foreach (var person in Run.Model.Parties.Members[party])
                {
                    if (Run.Health.Susceptible[person] && Draw(person, day) < import.share && Reaches(person))
                    {
                        Ledger.Add(Cost.People);
                        Run.Health.Introduce(person, import.state, day);
                    }
                }
            }
        }
    }
}
