using AgentEpi.Agents;
using AgentEpi.Agents.Interventions;
using AgentEpi.Compartments.Derived;
using AgentEpi.Diseases;
using AgentEpi.Populations;
using AgentEpi.Results;

namespace AgentEpi.Studies;

/// <summary>Reads the keys of <c>model: agents</c>.</summary>
internal static class AgentStudy
{
    private const double LargestScale = 100;

    public static ModelKind Kind { get; } = new("agents", ["population", "scale", "disease", "initial", "groups", "ode"], ["without", "interventions"], Read);

    public static AgentSettings ReadSettings(ScenarioSettings settings)
    {
        var (study, scenario) = (settings.Study, settings.Scenario);
        var disease = Disease.Read(study.Required("disease"));
        foreach (var (name, state) in study.Required("disease").Required("states").Entries())
        {
            if (DailyCounts.FixedColumns.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                throw state.Error($"daily.csv has a column \"{name}\" already. Give the state another name.");
            }
        }

        var initial = study["initial"]?.Items() ?? [];
        if (initial.Count == 0)
        {
            settings.Inputs.Warn(study.Location, "the study has no \"initial\" cases, so nobody is infected at the start.");
        }

        return new(disease, settings.Days, settings.Seed)
        {
            Initial = [.. initial.Select(cases => InitialCases.Read(cases, disease))],
            Groups = [.. study["groups"]?.Entries().Select(group => (group.Key, Selector.Read(group.Value))) ?? []],
            Without = scenario["without"] is { } without ? Selector.Read(without) : null,
            Interventions = [.. scenario["interventions"]?.Items().Select(Intervention.Read) ?? []],
            LogsInfections = settings.Options.ListsInfections,
        };
    }

    private static Func<Workspace, IModel> Read(ScenarioSettings settings)
    {
        var path = settings.Study.Required("population").ExistingPath();
        var scale = settings.Study["scale"]?.Positive(LargestScale) ?? 1;
        var agents = ReadSettings(settings);
        var ode = settings.Study["ode"] is { IsEmpty: false } asked ? OdeSettings.Read(asked) : null;
        return workspace =>
        {
            var model = new AgentModel(agents, workspace.World(path, scale));
            return ode is null || settings.Options.SkipsOde ? model : new AnalyzedModel(model, new OdeComparison(model, ode));
        };
    }
}
