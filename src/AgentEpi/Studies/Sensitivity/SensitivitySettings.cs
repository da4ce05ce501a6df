using AgentEpi.Files;
using AgentEpi.Studies.Calibration;

namespace AgentEpi.Studies.Sensitivity;

/// <summary>The <c>sensitivity</c> key of a study.</summary>
/// <param name="Replicates">The runs whose mean is the output at one point.</param>
internal sealed record SensitivitySettings(
    IReadOnlyList<Parameter> Parameters, int Samples, int Replicates, IReadOnlyList<Measure> Outcomes, IReadOnlyList<Measure> Daily)
{
    /// <summary>The name, among the parameters, of a model's random draws.</summary>
    public const string Chance = "chance";

    public static SensitivitySettings? Read(Setting study)
    {
        if (study["sensitivity"] is not { IsEmpty: false } setting)
        {
            return null;
        }

        setting.Allow("parameters", "samples", "replicates", "group", "outcomes", "daily");
        if (setting.Required("parameters")[Chance] is { } taken)
        {
            throw taken.Error($"\"{Chance}\" stands for the model's random draws in the results. Give the parameter another name.");
        }

        List<Measure> Measures(string key, string itemKey, Func<Setting, Setting?, Measure> read, params string[] usual)
        {
            var items = setting[key]?.Items() ?? [.. usual.Select(name => Setting.Of(setting.Location, name))];
            var measures = items.Select(item => item.IsMap
                ? read(item.Allow(itemKey, "group").Required(itemKey), item["group"] ?? setting["group"])
                : read(item, setting["group"]));
            return [.. measures.DistinctBy(measure => (measure.Name, measure.Group))];
        }

        var outcomes = Measures("outcomes", "outcome", Measure.OfOutcome, "attack_rate", "peak_infectious", "peak_day");
        var daily = Measures("daily", "column", (columns, group) => new(columns, group), "new_infections");
        return outcomes.Count + daily.Count == 0
            ? throw setting.Error("list something under \"outcomes\" or \"daily\".")
            : new(
                Parameter.ReadAll(setting.Required("parameters")),
                setting["samples"]?.Integer(8, 1 << 20) ?? 256,
                setting["replicates"]?.Integer(1, SensitivityRun.MostReplicates) ?? 1,
                outcomes,
                daily);
    }
}
