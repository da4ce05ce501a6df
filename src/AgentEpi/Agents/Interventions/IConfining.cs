namespace AgentEpi.Agents.Interventions;

/// <summary>A measure that keeps people at home.</summary>
internal interface IConfining
{
    Confinement Confinement { get; }
}
