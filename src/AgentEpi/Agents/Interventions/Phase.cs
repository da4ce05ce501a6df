namespace AgentEpi.Agents.Interventions;

/// <summary>The order in which measures act each morning. Within a phase, none depends on the order of the file.</summary>
internal enum Phase
{
    /// <summary>Who comes to town.</summary>
    Arrivals,

    /// <summary>Who of them is infected.</summary>
    Imports,

    /// <summary>Tests are taken, and their results come in.</summary>
    Testing,

    /// <summary>All that may answer to today's cases.</summary>
    Response,
}
