using AgentEpi.Files;

namespace AgentEpi.Studies.Calibration;

/// <summary>The <c>calibrate</c> key of a study. It has either targets or an observed series.</summary>
/// <param name="Start">The position of each parameter at which the search begins.</param>
internal sealed record CalibrationSettings(
    IReadOnlyList<Parameter> Parameters, double[] Start, IReadOnlyList<Target> Targets, ObservedSeries? Observed,
    int? Replicates, Setting? MaxRuns)
{
    public IReadOnlyList<string> Scenarios =>
        Observed is null ? [.. Targets.Select(target => target.Scenario).Distinct()] : [Observed.Scenario];

    /// <param name="scenarios">The study's scenarios. The first is that of a target that names none.</param>
    public static CalibrationSettings? Read(Setting study, IReadOnlyList<string> scenarios)
    {
        if (study["calibrate"] is not { IsEmpty: false } setting)
        {
            return null;
        }

        string ScenarioOf(Setting? name) => name is null ? scenarios[0]
            : scenarios.Contains(name.Text()) ? name.Text()
            : throw name.Error($"\"{name.Text()}\" is not among the scenarios to run. {Spelling.Suggest(name.Text(), scenarios)}");

        setting.Allow("parameters", "targets", "observed", "replicates", "max_runs").AtMostOneOf("targets", "observed");
        var entries = setting.Required("parameters");
        var parameters = Parameter.ReadAll(entries, "start");
        List<Target> targets = [.. setting["targets"]?.Items().Select(entry => Target.Read(entry, study, ScenarioOf)) ?? []];
        var observed = setting["observed"] is { } series ? new ObservedSeries(series, ScenarioOf) : null;
        _ = setting["max_runs"]?.Integer(1);
        return targets.Count == 0 && observed is null
            ? throw setting.Error("give \"targets\", such as [{ outcome: attack_rate, value: 0.3 }], or an \"observed\" series.")
            : new(
                parameters,
                [.. parameters.Select(each => StartOf(each, entries.Required(each.Name)["start"], study))],
                targets,
                observed,
                setting["replicates"]?.Integer(1, 100_000),
                setting["max_runs"]);
    }

    /// <summary>As asked, or else the study's own value if that is in the range, or else the middle.</summary>
    private static double StartOf(Parameter parameter, Setting? asked, Setting study)
    {
        var own = parameter.Key.Split('.').Aggregate((Setting?)study, (parent, key) => parent switch
        {
            { IsMap: true } => parent[key],
            { IsList: true } when Numbers.TryParse(key, out var item) => parent.Items().ElementAtOrDefault((int)item - 1),
            _ => null,
        });
        return asked is not null ? parameter.PositionOf(asked.Number(parameter.Min, parameter.Max))
            : own is { IsText: true } && Numbers.TryParse(own.Text(), out var value) && value >= parameter.Min && value <= parameter.Max
                ? parameter.PositionOf(value)
                : 0.5;
    }
}
