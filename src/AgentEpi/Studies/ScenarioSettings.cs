using AgentEpi.Files;

namespace AgentEpi.Studies;

/// <summary>What a model reads to set up one scenario.</summary>
/// <param name="Study">The whole study, with the scenario's own <c>set</c> applied.</param>
/// <param name="Scenario">The scenario's entry under <c>scenarios</c>.</param>
internal sealed record ScenarioSettings(Setting Study, Setting Scenario, int Days, long Seed, StudyOptions Options, InputFiles Inputs)
{
    public string Name { get; init; } = "";
}
