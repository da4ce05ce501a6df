using AgentEpi.Files;
using AgentEpi.Results;

namespace AgentEpi.Studies;

/// <summary>One value of a study's <c>model</c> key: the keys that it takes, and how it reads a scenario.</summary>
/// <param name="Read">Checks all that can be checked at once, and returns the slow step that makes the model ready to run.</param>
internal sealed record ModelKind(string Name, string[] StudyKeys, string[] ScenarioKeys,
    Func<ScenarioSettings, Func<Workspace, IModel>> Read)
{
    /// <summary>The first is the default.</summary>
    private static readonly ModelKind[] All = [AgentStudy.Kind, SeirStudy.Kind, CareHomeStudy.Kind];

    public static ModelKind Of(Setting study) =>
        study["model"]?.Keyword([.. All.Select(kind => kind.Name)]) is { } name ? All.Single(kind => kind.Name == name) : All[0];
}
