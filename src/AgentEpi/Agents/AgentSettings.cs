using AgentEpi.Agents.Interventions;
using AgentEpi.Diseases;
using AgentEpi.Populations;

namespace AgentEpi.Agents;

/// <summary>One scenario of an agent study as it was written, before it meets a population.</summary>
internal sealed record AgentSettings(Disease Disease, int Days, long Seed)
{
    public const int UsualOutbreakSize = 10;

    public IReadOnlyList<InitialCases> Initial { get; init; } = [];

    public IReadOnlyList<(string Name, Selector Who)> Groups { get; init; } = [];

    /// <summary>The people left out, if any.</summary>
    public Selector? Without { get; init; }

    public IReadOnlyList<Intervention> Interventions { get; init; } = [];

    /// <summary>The infected residents of one care home who make an outbreak.</summary>
    public int OutbreakSize { get; init; } = UsualOutbreakSize;

    /// <summary>Whether to list every infection.</summary>
    public bool LogsInfections { get; init; }
}
