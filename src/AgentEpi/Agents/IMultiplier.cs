namespace AgentEpi.Agents;

/// <summary>Scales the two sides of a contact. A place of −1 stands for a contact that has none.</summary>
internal interface IMultiplier
{
    /// <summary>No product of <see cref="Infectivity"/> and <see cref="Susceptibility"/> is above this, which is at least 1.</summary>
    double Greatest { get; }

    double Infectivity(int person, int place);

    double Susceptibility(int person, int place);
}
