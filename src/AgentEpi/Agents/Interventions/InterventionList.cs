using AgentEpi.Agents.Interventions.Types;
using AgentEpi.Diseases;
using AgentEpi.Files;

namespace AgentEpi.Agents.Interventions;

/// <summary>Reads a scenario's interventions, each by its <c>type</c>.</summary>
internal static class InterventionList
{
    private static readonly OrderedDictionary<string, Func<Setting, Disease, InputFiles, Intervention>> BuiltIn = new()
    {
        ["close"] = (setting, disease, _) => new Closure(setting, disease),
        ["reduce-transmission"] = (setting, disease, _) => new ReducedTransmission(setting, disease),
        ["cut-attendance"] = (setting, disease, _) => new ReducedAttendance(setting, disease),
        ["isolate"] = (setting, disease, _) => new Isolation(setting, disease),
        ["quarantine-household"] = (setting, disease, _) => new HouseholdQuarantine(setting, disease),
        ["trace"] = (setting, disease, _) => new Tracing(setting, disease),
        ["test"] = (setting, disease, _) => new Testing(setting, disease),
        ["screen"] = (setting, disease, _) => new Screening(setting, disease),
        ["vaccinate"] = (setting, disease, inputs) => new Vaccination(setting, disease, inputs),
        ["cut-arrivals"] = (setting, disease, _) => new ReducedArrivals(setting, disease),
        ["import"] = (setting, disease, _) => new Importation(setting, disease),
    };

    public static IReadOnlyList<string> BuiltInTypes => BuiltIn.Keys;

    public static List<Intervention> Read(Setting? list, Disease disease, IReadOnlyList<InterventionType> custom, InputFiles inputs)
    {
        var interventions = (list?.Items() ?? []).Select(setting =>
        {
            var type = setting.Required("type").Keyword([.. custom.Select(each => each.Name), .. BuiltIn.Keys]);
            return custom.FirstOrDefault(each => each.Name == type) is { } own
                ? new CustomIntervention(setting, disease, own)
                : BuiltIn[type](setting, disease, inputs);
        }).ToList();
        var names = interventions.Select(each => each.Setting["name"]).OfType<Setting>().ToList();
        return names.Except(names.DistinctBy(name => name.Text())).FirstOrDefault() is { } repeated
            ? throw repeated.Error($"another intervention of this scenario is called \"{repeated.Text()}\".")
            : interventions;
    }
}
