using AgentEpi.Diseases;
using AgentEpi.Files;

namespace AgentEpi.Agents.Interventions.Types;

/// <summary><c>reduce-transmission</c>: multiplies the infectivity and susceptibility of those who comply, in some places.</summary>
internal sealed class ReducedTransmission : Intervention
{
    private const double GreatestMultiplier = 100;

    public ReducedTransmission(Setting setting, Disease disease)
        : base(setting, disease, "where", "infectivity", "susceptibility")
    {
        if ((setting["infectivity"] ?? setting["susceptibility"]) is null)
        {
            throw setting.Error("give \"infectivity\", \"susceptibility\" or both, as multipliers such as 0.6.");
        }

        Infectivity = setting["infectivity"]?.Number(0, GreatestMultiplier) ?? 1;
        Susceptibility = setting["susceptibility"]?.Number(0, GreatestMultiplier) ?? 1;
    }

    public double Infectivity { get; }

    public double Susceptibility { get; }

    public override bool IsBlanket => true;

    public override Measure Start(AgentRun run) => new Reducing(this, run);

    private sealed class Reducing(ReducedTransmission by, AgentRun run) : BlanketMeasure(by, run, shareStopped: 0), IMultiplier
    {
        public double Greatest => Math.Max(1, by.Infectivity) * Math.Max(1, by.Susceptibility);

        public double Infectivity(int person, int place) => Covers(place) && Reaches(person) ? by.Infectivity : 1;

        public double Susceptibility(int person, int place) => Covers(place) && Reaches(person) ? by.Susceptibility : 1;

        protected override void Act(int day) => Run.Conditions.Add(this);
    }
}
