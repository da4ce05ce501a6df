using AgentEpi.Compartments.CareHomes;
using AgentEpi.Files;
using AgentEpi.Results;

namespace AgentEpi.Studies;

/// <summary>Reads the keys of <c>model: care-home</c>.</summary>
internal static class CareHomeStudy
{
    /// <summary>It takes <c>scale</c> only to say why that cannot be used.</summary>
    public static ModelKind Kind { get; } = new("care-home", [.. CareHomeSettings.Keys, "scale"], ["plan"], Read);

    /// <summary>Whether a study solves this model's equations, which need one run however many replicates it asks for.</summary>
    public static bool RunsOnce(Setting study) => ModelKind.Of(study) == Kind && CareHomeSettings.IsOde(study);

    private static Func<Workspace, IModel> Read(ScenarioSettings settings)
    {
        var (study, inputs) = (settings.Study, settings.Inputs);
        if (study["scale"] is { } scale)
        {
            throw scale.Error("\"model: care-home\" has no population to scale. Change its sizes, as in --set residents=100.");
        }

        if (settings.Options.ListsInfections)
        {
            throw new Location("--infections")
                .Error("\"model: care-home\" has no individuals to list. Its daily counts hold the infections.");
        }

        var home = CareHomeSettings.Read(study, settings.Scenario["plan"]);
        if (home.StepDays is null && study["replicates"] is { } replicates && replicates.Integer() > 1)
        {
            inputs.Warn(replicates.Location, "the equations always give the same answer, so each scenario runs once.");
        }

        if (home.StepDays is null && study["seed"] is { } seed && study["sensitivity"] is null)
        {
            inputs.Warn(seed.Location, "the equations draw nothing at random, so the seed has no effect on a run.");
        }

        if (settings.Options.SkipsOde)
        {
            inputs.Warn(new Location("--no-ode"), "this flag is for agent studies, and has no effect on \"model: care-home\".");
        }

        if (home.Residents.Seeded + home.Staff.Seeded + home.Visitors.Seeded + home.Community.Seeded == 0)
        {
            inputs.Warn(home.Origin, "there are no first cases under \"initial\", so nobody is infected.");
        }

        return _ => new CareHomeModel(home, settings.Days, settings.Seed);
    }
}
