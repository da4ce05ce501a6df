using AgentEpi.Contacts;
using AgentEpi.Diseases;
using AgentEpi.Files;

namespace AgentEpi.Agents.Interventions;

/// <summary>Runs a library user's <see cref="InterventionType"/>.</summary>
internal sealed class CustomIntervention : Intervention
{
    private readonly InterventionType type;

    public CustomIntervention(Setting setting, Disease disease, InterventionType type)
        : base(setting, disease, ["where", .. type.Keys])
    {
        this.type = type;
        type.Start(new(setting));
    }

    public override Measure Start(AgentRun run) => new Running(this, run);

    internal sealed class Running : Measure, IConfining, IMultiplier
    {
        private readonly Action<InterventionDay> act;

        public Running(CustomIntervention custom, AgentRun run)
            : base(custom, run) =>
            (act, Confinement, Walker) = (custom.type.Start(new(custom.Setting)), new(this, infectivity: 1), new(run.Health.Attending));

        public Confinement Confinement { get; }

        public ContactWalker Walker { get; }

        /// <summary>By <see cref="Status.Identity"/>, so that a transient's successor starts with none.</summary>
        public Dictionary<long, (double Infectivity, double Susceptibility)> Protections { get; } = [];

        public double Greatest => 1;

        public override void Update(int day, bool isOn)
        {
            if (isOn)
            {
                act(new(this, day));
            }

            Confinement.Apply(day);
            if (Protections.Count > 0)
            {
                Run.Conditions.Add(this);
            }
        }

        public double Infectivity(int person, int place) => Of(person, place).Infectivity;

        public double Susceptibility(int person, int place) => Of(person, place).Susceptibility;

        private (double Infectivity, double Susceptibility) Of(int person, int place) =>
            Covers(place) ? Protections.GetValueOrDefault(Run.Health.Identity(person), (1, 1)) : (1, 1);
    }
}
