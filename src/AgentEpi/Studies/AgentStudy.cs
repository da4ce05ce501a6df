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

    public static ModelKind Kind { get; } = new(
        "agents",
        ["population", "scale", "disease", "initial", "groups", "ode", "outbreak_size", "compartments"],
        ["without", "interventions", "care_homes", "plan"],
        Read);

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

            if (state["outcome"] is { } outcome && (outcome.Text().Trim().Length == 0 || Tally.FixedOutcomes.Contains(outcome.Text())))
            {
                throw outcome.Error($"\"{outcome.Text()}\" cannot name this outcome. Choose a word that the results do not use already.");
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
            Interventions = InterventionList.Read(scenario["interventions"], disease, settings.Options.InterventionTypes, settings.Inputs),
            OutbreakSize = study["outbreak_size"]?.Integer(1) ?? AgentSettings.UsualOutbreakSize,
            LogsInfections = settings.Options.ListsInfections,
        };
    }

    private static Func<Workspace, IModel> Read(ScenarioSettings settings)
    {
        var path = settings.Study.Required("population").ExistingPath();
        var scale = settings.Study["scale"]?.Positive(LargestScale) ?? 1;
        var agents = ReadSettings(settings);
        var name = settings.Name;
        var ode = settings.Study["ode"] is { IsEmpty: false } asked ? OdeSettings.Read(asked) : null;
        var compartments = CompartmentsBeside.Read(settings);
        return workspace =>
        {
            var model = new AgentModel(agents, workspace.World(path, scale, settings.Scenario["care_homes"]));
            List<IAnalysis> analyses = agents.Interventions.Count > 0 ? [new InterventionSummary(model, name)] : [];
            if (model.World.Population.Details.GetValueOrDefault(Population.RosterTable) is { } roster)
            {
                analyses.Add(new RosterReport(roster));
            }

            if (settings.Study["outbreak_size"] is { } size && CareHomeIndex.Of(model.World).Residents.Count == 0)
            {
                settings.Inputs.Warn(size.Location, "the population has no care residents, so the size of an outbreak has no effect.");
            }

            if (compartments is not null)
            {
                analyses.Add(CompartmentsBeside.Of(compartments, model));
            }

            if (ode is not null && !settings.Options.SkipsOde)
            {
                if (agents.Interventions.FirstOrDefault(each => !each.IsBlanket) is { } personal)
                {
                    settings.Inputs.Warn(personal.Setting.Location,
                        $"the scenario \"{name}\" gets no ODE, since \"{personal.Type}\" acts on people one by one.");
                }
                else
                {
                    analyses.Add(new OdeComparison(model, ode));
                }
            }

            return analyses.Count == 0 ? model : new AnalyzedModel(model, new Analyses(analyses));
        };
    }
}
