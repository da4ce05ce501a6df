namespace AgentEpi.Compartments.CareHomes;

/// <summary>The five compartments of one group of people in one place.</summary>
internal sealed record Stages(
    Compartment Susceptible, Compartment Exposed, Compartment Asymptomatic, Compartment Symptomatic, Compartment Recovered)
{
    public IReadOnlyList<Compartment> All { get; } = [Susceptible, Exposed, Asymptomatic, Symptomatic, Recovered];

    public IReadOnlyList<Compartment> Infected => [Exposed, Asymptomatic, Symptomatic];

    public static Stages AddTo(FlowModel model, string name, double susceptible, Headcount firstCases = default) => new(
        model.Add($"susceptible {name}", susceptible),
        model.Add($"exposed {name}", firstCases.Exposed, infected: true),
        model.Add($"asymptomatic {name}", infected: true),
        model.Add($"symptomatic {name}", firstCases.Symptomatic, infected: true),
        model.Add($"recovered {name}"));
}
