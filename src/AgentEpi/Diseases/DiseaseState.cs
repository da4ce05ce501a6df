namespace AgentEpi.Diseases;

/// <summary>One stage of a disease.</summary>
internal sealed record DiseaseState(string Name)
{
    /// <summary>Null for a state that is never left.</summary>
    public Duration? Duration { get; init; }

    /// <summary>A person follows the first branch that selects them. The last selects everyone.</summary>
    public IReadOnlyList<Branch> Next { get; init; } = [];

    public double Infectivity { get; init; }

    public bool IsSymptomatic { get; init; }

    /// <summary>Whether a vaccine's efficacy against severe outcomes protects from this state.</summary>
    public bool IsSevere { get; init; }

    /// <summary>Whether people in this state attend nothing, as in hospital or dead.</summary>
    public bool IsAbsent { get; init; }

    /// <summary>The outcome that counts entries to this state, other than from a state with the same outcome.</summary>
    public string? Outcome { get; init; }
}
