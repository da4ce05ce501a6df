using AgentEpi.Files;
using AgentEpi.Results;

namespace AgentEpi.Studies.Calibration;

/// <summary>A study some of whose settings are free: it gives the models for any values of them.</summary>
internal sealed class FreeStudy
{
    private const int MostLateWarnings = 10;

    private readonly Study study;
    private readonly IReadOnlyList<Parameter> parameters;
    private readonly StudyOptions options;

    /// <summary>Finds out whether the study takes both ends of every range, and then loads its populations.</summary>
    public FreeStudy(
        Study study, IReadOnlyList<Parameter> parameters, IReadOnlyList<string> scenarios, RunOptions how, CancellationToken cancellation)
    {
        (this.study, this.parameters) = (study, parameters);
        options = new() { Scenarios = scenarios, SkipsOde = study.Kind == AgentStudy.Kind };
        foreach (var (index, parameter) in parameters.Index())
        {
            // The third position shows up a setting that takes only whole numbers.
            foreach (var position in (double[])[0, 1, 1 / Math.PI])
            {
                _ = At([.. parameters.Select((each, other) => each.ValueAt(other == index ? position : 1 / Math.E))]);
            }

            foreach (var scenario in scenarios.Where(scenario => Overrides(study.Root["scenarios"]?[scenario]?["set"], parameter)))
            {
                study.Inputs.Warn(parameter.Location, $"\"{scenario}\" sets {parameter.Key} itself, so this has no effect there.");
            }
        }

        Workspace = new(new InputFiles(), how, cancellation);
        IsRandom = Prepare([.. parameters.Select(parameter => parameter.ValueAt(0.5))]).Exists(model => model.IsRandom);
        study.Inputs.Include(Workspace.Inputs);
    }

    public Workspace Workspace { get; }

    /// <summary>Whether the replicates of any scenario can differ.</summary>
    public bool IsRandom { get; }

    /// <summary>Reads a study for a command that varies settings itself, and so leaves its sweep out.</summary>
    /// <returns>The study, and all of its settings, the sweep included.</returns>
    public static (Study Study, Setting Whole) Load(string path, StudyOptions options, string command)
    {
        var inputs = new InputFiles();
        var root = StudyFile.Read(path, options, inputs);
        if (root["sweep"] is { IsEmpty: false } sweep)
        {
            inputs.Warn(sweep.Location, $"\"agentepi {command}\" ignores the sweep, and takes the settings as written outside it.");
        }

        return root[command] is { IsEmpty: false }
            ? (new(Without(root, "sweep"), options, inputs), root)
            : throw root.Error($"the key \"{command}\" is missing. It lists the settings to vary: see \"agentepi {command} --help\".");
    }

    public static Setting Without(Setting root, params string[] keys) =>
        Setting.Of(root.Location, new OrderedDictionary<string, Setting>(root.Entries().Where(entry => !keys.Contains(entry.Key))));

    /// <summary>
    /// The runs of each scenario for one set of values: as the flag says, or else the command's own key, or else the study.
    /// </summary>
    public int Replicates(int? asked) =>
        IsRandom ? study.Options.Replicates ?? asked ?? study.Replicates
        : asked > 1 ? throw study.Root.Error("the equations always give the same answer. Remove \"replicates\".")
        : 1;

    /// <summary>A copy of some settings with the parameters written in.</summary>
    public Setting Apply(Setting root, IReadOnlyList<double> values) => parameters.Zip(values).Aggregate(root, (changed, each) =>
        StudyFile.Change(changed, each.First.Key, Setting.Of(each.First.Location, Numbers.Format(each.Second)), study.Inputs));

    /// <summary>One model for each of the scenarios, in their order.</summary>
    public List<IModel> Prepare(IReadOnlyList<double> values)
    {
        var selected = At(values).Selected;
        return [.. options.Scenarios.Select(name => selected.Single(scenario => scenario.Name == name).Prepare(Workspace))];
    }

    /// <summary>Adds the warnings that particular values gave rise to. There may be one for each run, so only a few are kept.</summary>
    public void PassOnWarnings()
    {
        var late = Workspace.Inputs.Warnings.Except(study.Inputs.Warnings).Order(StringComparer.Ordinal).ToList();
        late.Take(MostLateWarnings).ToList().ForEach(study.Inputs.Warn);
        if (late.Count > MostLateWarnings)
        {
            study.Inputs.Warn($"Other values that were tried gave {late.Count - MostLateWarnings} more warnings.");
        }
    }

    private static bool Overrides(Setting? changes, Parameter parameter) =>
        changes?.Entries().Keys.Any(key => $"{parameter.Key}.".StartsWith($"{key}.", StringComparison.Ordinal)) ?? false;

    private Study At(IReadOnlyList<double> values)
    {
        try
        {
            return new(Apply(Without(study.Root, "calibrate", "sensitivity"), values), options, study.Inputs);
        }
        catch (InputException fault)
        {
            var tried = string.Join(", ", parameters.Zip(values, (parameter, value) => $"{parameter.Name} = {Numbers.Format(value)}"));
            throw new InputException(
                $"{fault.Message} That is with {tried}. Check each parameter's \"set\" and range, and give a count \"whole: true\".");
        }
    }
}
