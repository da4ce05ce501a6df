using AgentEpi.Results;

namespace AgentEpi.Studies;

/// <summary>One scenario of a study, read and checked.</summary>
/// <param name="CompareTo">The scenario to measure it against; null for the baseline.</param>
internal sealed record Scenario(string Name, string? CompareTo, Func<Workspace, IModel> Prepare);
