using AgentEpi.Compartments.Seir;
using AgentEpi.Files;
using AgentEpi.Results;

namespace AgentEpi.Studies;

/// <summary>Reads the keys of <c>model: seir</c>.</summary>
internal static class SeirStudy
{
    /// <summary>It takes <c>scale</c> only to say why that cannot be used.</summary>
    public static ModelKind Kind { get; } = new("seir", ["seir", "scale"], [], Read);

    private static Func<Workspace, IModel> Read(ScenarioSettings settings)
    {
        var study = settings.Study;
        if (study["scale"] is { } scale)
        {
            throw scale.Error(
                "\"model: seir\" has no population to scale. Change the groups' sizes, as in --set seir.groups.1.people=10000.");
        }

        if (settings.Options.ListsInfections)
        {
            throw new Location("--infections")
                .Error("\"model: seir\" has no individuals to list. daily.csv holds its infections for each day and group.");
        }

        var seir = SeirSettings.Read(study.Required("seir"));
        if (seir.StepDays is null && study["replicates"] is { } replicates && replicates.Integer() > 1)
        {
            throw replicates.Error(
                "the equations always give the same answer, so they have one replicate. For random runs, set \"seir.method\" to poisson.");
        }

        WarnOfIdleSettings(settings, seir);
        return _ => new SeirModel(seir, settings.Days, settings.Seed);
    }

    private static void WarnOfIdleSettings(ScenarioSettings settings, SeirSettings seir)
    {
        if (seir.StepDays is null && settings.Study["seed"] is { } seed)
        {
            settings.Inputs.Warn(seed.Location, "the equations draw nothing at random, so the seed has no effect.");
        }

        if (settings.Options.SkipsOde)
        {
            settings.Inputs.Warn(new Location("--no-ode"), "this flag is for agent studies, and has no effect on \"model: seir\".");
        }

        if (seir.Groups.All(group => group.Exposed + group.Infectious == 0))
        {
            settings.Inputs.Warn(seir.Origin, "no group has \"initial_infectious\" or \"initial_exposed\" people, so nobody is infected.");
        }

        foreach (var (period, setting) in seir.Periods.Zip(settings.Study.Required("seir")["periods"]?.Items() ?? []))
        {
            if (period.Timing.FirstDay >= settings.Days)
            {
                settings.Inputs.Warn(setting.Location, $"this period starts after the last day, {settings.Days - 1}, so it has no effect.");
            }
        }
    }
}
