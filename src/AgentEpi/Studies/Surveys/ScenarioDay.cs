using AgentEpi.Agents;
using AgentEpi.Agents.Interventions.Types;
using AgentEpi.Contacts;
using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Studies.Surveys;

/// <summary>A population on one day, under the closures of a scenario if one is asked for.</summary>
/// <param name="Present">Null when the scenario leaves nobody out.</param>
/// <param name="Closures">The positions, from 1, of the closures in force among the scenario's interventions.</param>
internal sealed record ScenarioDay(
    string Path, double Scale, World World, ContactDay Contacts, BitSet? Present, IReadOnlyList<int> Closures)
{
    public static ScenarioDay Of(ContactQuestion question, Workspace workspace)
    {
        if (question.Study is not { } study)
        {
            var (path, scale) =
                (question.Population ?? throw new InputException("Name a population, or a study with --study."), question.Scale ?? 1);
            var world = workspace.World(path, scale, careChanges: null);
            return new(path, scale, world, Plain(world, question.Day), null, []);
        }

        return study.Kind.Name == AgentStudy.Kind.Name
            ? UnderScenario(question, study, workspace)
            : throw study.Root.Error($"a study of the model \"{study.Kind.Name}\" has no contacts. Name a study of agents.");
    }

    /// <summary>The day with everyone present and no intervention.</summary>
    public static ContactDay Plain(World world, int day) => new(new(world.Population, day), world.Rosters);

    private static ScenarioDay UnderScenario(ContactQuestion question, Study study, Workspace workspace)
    {
        var scenario = study.Root["scenarios"]?[study.Scenarios[0]] ?? Setting.Of(study.Root.Location, text: null);
        var root = (scenario["set"]?.Entries() ?? new Dictionary<string, Setting>())
            .Aggregate(study.Root, (changed, change) => StudyFile.Change(changed, change.Key, change.Value, study.Inputs));
        var path = question.Population ?? root.Required("population").ExistingPath();
        var scale = question.Scale ?? (question.Population is null ? root["scale"]?.Number() : null) ?? 1;
        var settings =
            AgentStudy.ReadSettings(new(root, scenario, study.Days, study.Seed, study.Options, study.Inputs)) with { Initial = [] };
        var model = new AgentModel(settings, workspace.World(path, scale, scenario["care_homes"]));
        List<int> closures = [];
        foreach (var (index, intervention) in settings.Interventions.Index())
        {
            var location = scenario.Required("interventions").Items()[index].Location;
            if (intervention is not (Closure or ReducedAttendance))
            {
                study.Inputs.Warn(
                    location, "only closures and cuts in attendance apply to a day's contacts, so this intervention is left out.");
            }
            else if (intervention.Timing.Trigger is null ? intervention.Timing.Includes(question.Day) : question.Triggered)
            {
                closures.Add(index + 1);
            }
            else
            {
                study.Inputs.Warn(location, intervention.Timing.Trigger is not null && !question.Triggered
                    ? "this closure waits for a trigger, so it is left out. Pass --triggered to put it in force."
                    : $"this closure is not in force on day {question.Day}. Choose another day with --day.");
            }
        }

        if (question.Triggered
            && !settings.Interventions.Any(each => each is (Closure or ReducedAttendance) and { Timing.Trigger: not null }))
        {
            study.Inputs.Warn(new Location("--triggered"), $"no closure of the scenario \"{study.Scenarios[0]}\" has a trigger.");
        }

        var contacts = new Snapshot(model).On(question.Day, index => closures.Contains(index + 1));
        return new(path, scale, model.World, contacts, settings.Without is null ? null : model.Present, closures);
    }
}
