using AgentEpi.Files;
using AgentEpi.Results;

namespace AgentEpi.Studies;

/// <summary>A study file, read and checked: a model, its scenarios, and how often to run each.</summary>
public sealed class Study
{
    private const int MostReplicates = 10_000_000;
    private const double LargestSeed = 9e15;

    private static readonly string[] CommonKeys = ["format", "name", "model", "days", "replicates", "seed", "scenarios"];
    private static readonly string[] CommonScenarioKeys = ["compare_to", "set"];

    /// <summary>What all scenarios of a study have in common, or they could not be paired.</summary>
    private static readonly string[] FixedKeys = ["format", "name", "model", "days", "replicates", "seed", "scenarios", "groups"];

    internal Study(Setting root, StudyOptions options, InputFiles inputs)
    {
        (Root, Options, Inputs, Kind) = (root, options, inputs, ModelKind.Of(root));
        root.Allow([.. CommonKeys, .. Kind.StudyKeys]);
        Name = root["name"]?.Text() ?? Path.GetFileNameWithoutExtension(root.Location.Source);
        Days = root.Required("days").Integer(1, Limits.Days);
        Replicates = root["replicates"]?.Integer(1, MostReplicates) ?? 1;
        Seed = root["seed"] is { } seed ? ReadSeed(seed) : 1;
        var entries = root["scenarios"]?.Entries() is { Count: > 0 } listed
            ? listed
            : new Dictionary<string, Setting> { ["baseline"] = Setting.Of(root.Location, text: null) };
        foreach (var name in options.Scenarios.Where(name => !entries.ContainsKey(name)))
        {
            throw new Location($"--scenario {name}").Error($"the study has no such scenario. {Spelling.Suggest(name, entries.Keys)}");
        }

        // Every scenario is checked, whether it is run or not.
        var all = entries.Select(entry => ReadScenario(entry.Key, entry.Value, [.. entries.Keys])).ToList();
        Selected = [.. all.Where(scenario => options.Scenarios.Count == 0 || options.Scenarios.Contains(scenario.Name))];
    }

    /// <summary>The study's <c>name</c>, or else its file's.</summary>
    public string Name { get; }

    /// <summary>The length of a run, which covers days 0 to <see cref="Days"/> − 1.</summary>
    public int Days { get; }

    /// <summary>The runs of each scenario.</summary>
    public int Replicates { get; }

    /// <summary>The names of the scenarios to run, in the file's order.</summary>
    public IReadOnlyList<string> Scenarios => [.. Selected.Select(scenario => scenario.Name)];

    internal long Seed { get; }

    /// <summary>The settings with every change applied.</summary>
    internal Setting Root { get; }

    internal StudyOptions Options { get; }

    internal InputFiles Inputs { get; }

    internal ModelKind Kind { get; }

    internal IReadOnlyList<Scenario> Selected { get; }

    /// <summary>Reads a study file. Its population is not read until the study runs.</summary>
    /// <exception cref="InputException">The study or its disease is faulty.</exception>
    public static Study Load(string path, StudyOptions? options = null)
    {
        var inputs = new InputFiles();
        options ??= new();
        return new(StudyFile.Read(path, options, inputs), options, inputs);
    }

    /// <summary>Runs every replicate of every scenario and writes the results. If it throws, the folder is as it was.</summary>
    /// <exception cref="InputException">The population is faulty or does not fit the study, or the folder holds other results.</exception>
    /// <exception cref="OperationCanceledException">The run was stopped.</exception>
    public StudyResults Run(string folder, RunOptions? options = null, CancellationToken cancellation = default) =>
        StudyRun.Execute(this, folder, options ?? new(), cancellation);

    private static long ReadSeed(Setting seed) => seed.Number(-LargestSeed, LargestSeed) is var value && value % 1 == 0
        ? (long)value
        : throw seed.Error("the seed is a whole number.");

    private Scenario ReadScenario(string name, Setting setting, List<string> names)
    {
        setting.Allow([.. CommonScenarioKeys, .. Kind.ScenarioKeys]);
        if (name.Trim() != name || name.Length == 0)
        {
            throw setting.Error("a scenario needs a name, with no space at either end.");
        }

        var others = names.Where(other => other != name).ToList();
        if (setting["compare_to"] is { } target && !others.Contains(target.Text()))
        {
            throw target.Error($"\"{target.Text()}\" is not one of the other scenarios. {Spelling.Suggest(target.Text(), others)}");
        }

        var study = Root;
        foreach (var (key, value) in setting["set"]?.Entries() ?? new Dictionary<string, Setting>())
        {
            study = FixedKeys.Contains(key.Split('.')[0])
                ? throw value.Error($"all scenarios of a study share \"{key}\", so one cannot set it.")
                : StudyFile.Change(study, key, value, Inputs).Allow([.. CommonKeys, .. Kind.StudyKeys]);
        }

        var compareTo = setting["compare_to"]?.Text() ?? (name == names[0] ? null : names[0]);
        return new(name, compareTo, Kind.Read(new(study, setting, Days, Seed, Options, Inputs)));
    }
}
