using AgentEpi.Compartments.CareHomes;
using AgentEpi.Compartments.Seir;
using AgentEpi.Files;
using AgentEpi.Results;
using AgentEpi.Studies.Calibration;
using AgentEpi.Studies.Sensitivity;

namespace AgentEpi.Studies;

/// <summary>A study file, read and checked: a model, its scenarios, and how often to run each.</summary>
public sealed class Study
{
    private const int MostReplicates = 10_000_000;
    /// <summary>Two groups with three columns each.</summary>
    private const double LeastBytesInDay = 2 * 3 * sizeof(double);
    private const double LargestSeed = 9e15;

    private static readonly string[] CommonKeys =
        ["format", "name", "model", "days", "replicates", "seed", "scenarios", "sweep", "daily", "died_out", "calibrate", "sensitivity"];
    private static readonly string[] CommonScenarioKeys = ["compare_to", "set"];

    /// <summary>What all scenarios of a study have in common, or they could not be paired.</summary>
    internal static readonly string[] FixedKeys = [.. CommonKeys, "groups", "method"];

    private readonly Lazy<IReadOnlyList<Scenario>> unswept;

    internal Study(Setting root, StudyOptions options, InputFiles inputs)
    {
        (Root, Options, Inputs, Kind) = (root, options, inputs, ModelKind.Of(root));
        root.Allow(KeysOf(root));
        Name = root["name"]?.Text() ?? Path.GetFileNameWithoutExtension(root.Location.Source);
        Days = root.Required("days").Integer(1, Limits.Days);
        Replicates = CareHomeStudy.RunsOnce(root) ? 1 : root["replicates"]?.Integer(1, MostReplicates) ?? 1;
        Seed = root["seed"] is { } seed ? ReadSeed(seed) : 1;
        var entries = ScenariosOf(root);
        foreach (var name in options.Scenarios.Where(name => !entries.ContainsKey(name)))
        {
            throw new Location($"--scenario {name}").Error($"the study has no such scenario. {Spelling.Suggest(name, entries.Keys)}");
        }

        _ = CalibrationSettings.Read(root, [.. entries.Keys]);
        _ = SensitivitySettings.Read(root);
        (Sweep, unswept) = (new(root), new(ReadUnswept));
        Sweep.Check(FixedKeys);
        var dieOut = DieOutRule.Read(root["died_out"] ?? Setting.Of(root.Location, text: null), Days);
        Plan = new(Sweep.Grid, [.. SelectedAt(0).Select(scenario => (scenario.Name, scenario.CompareTo))], Replicates, ReadDaily(), dieOut);
        MemoryBudget.Require(
            Plan.Daily == DailyOutput.Summary ? LeastBytesInDay * Days * Replicates : 0,
            root.Location, $"a daily summary of {Replicates:N0} replicates", "Run fewer, or set \"daily: full\" or \"daily: none\".");
        for (var point = 1; point < Sweep.Grid.Count; point++)
        {
            SelectedAt(point);
        }
    }

    /// <summary>The study's <c>name</c>, or else its file's.</summary>
    public string Name { get; }

    /// <summary>The length of a run, which covers days 0 to <see cref="Days"/> − 1.</summary>
    public int Days { get; }

    /// <summary>The runs of each scenario.</summary>
    public int Replicates { get; }

    /// <summary>The names of the scenarios to run, in the file's order.</summary>
    public IReadOnlyList<string> Scenarios => [.. Plan.Scenarios.Select(scenario => scenario.Name)];

    internal long Seed { get; }

    /// <summary>The settings with every change applied.</summary>
    internal Setting Root { get; }

    internal StudyOptions Options { get; }

    internal InputFiles Inputs { get; }

    internal ModelKind Kind { get; }

    internal Sweep Sweep { get; }

    internal ResultPlan Plan { get; }

    /// <summary>The scenarios to run, with the settings as written. For those of a sweep, see <see cref="SelectedAt"/>.</summary>
    internal IReadOnlyList<Scenario> Selected => unswept.Value;

    /// <summary>Reads a study file. Its population is not read until the study runs.</summary>
    /// <exception cref="InputException">The study or its disease is faulty.</exception>
    public static Study Load(string path, StudyOptions? options = null)
    {
        var inputs = new InputFiles();
        options ??= new();
        return new(StudyFile.Read(path, options, inputs), options, inputs);
    }

    /// <summary>
    /// Runs every replicate of every scenario and writes the results. Each run is saved as it ends, so if this throws, earlier results
    /// are as they were and a second call goes on where the first stopped.
    /// </summary>
    /// <exception cref="InputException">The population is faulty or does not fit the study, or the folder holds other results.</exception>
    /// <exception cref="OperationCanceledException">The run was stopped.</exception>
    public StudyResults Run(string folder, RunOptions? options = null, CancellationToken cancellation = default) =>
        StudyRun.Execute(this, folder, options ?? new(), cancellation);

    /// <summary>The top-level keys that a study of this model takes.</summary>
    internal static string[] KeysOf(Setting root) => [.. CommonKeys, .. ModelKind.Of(root).StudyKeys];

    /// <summary>
    /// The scenarios to run at one point of the sweep, counted from 0. They are read anew, so that a large grid takes no memory.
    /// </summary>
    internal IReadOnlyList<Scenario> SelectedAt(int point) =>
        Sweep.Axes.Count == 0 ? Selected : Sweep.Naming(point, () => ReadScenarios(Sweep.At(point, Inputs).Allow(KeysOf(Root))));

    private static IReadOnlyDictionary<string, Setting> ScenariosOf(Setting root) => root["scenarios"]?.Entries() is { Count: > 0 } listed
        ? listed
        : new Dictionary<string, Setting> { ["baseline"] = Setting.Of(root.Location, text: null) };

    private static long ReadSeed(Setting seed) => seed.Number(-LargestSeed, LargestSeed) is var value && value % 1 == 0
        ? (long)value
        : throw seed.Error("the seed is a whole number.");

    private DailyOutput ReadDaily() => Root["daily"]?.Keyword("full", "summary", "none") is { } word
        ? Enum.Parse<DailyOutput>(word, ignoreCase: true)
        : Sweep.Axes.Count > 0 ? DailyOutput.Summary : DailyOutput.Full;

    private List<Scenario> ReadUnswept()
    {
        if (Sweep.Axes.Count > 0)
        {
            Inputs.Warn(Root.Required("sweep").Location,
                "only \"run\" goes through a sweep. The settings are taken as written outside it.");
        }

        return ReadScenarios(Root);
    }

    /// <summary>Every scenario is checked, whether it is run or not.</summary>
    private List<Scenario> ReadScenarios(Setting root)
    {
        var entries = ScenariosOf(root);
        var all = entries.Select(entry => ReadScenario(root, entry.Key, entry.Value, [.. entries.Keys])).ToList();
        return all.FindAll(scenario => Options.Scenarios.Count == 0 || Options.Scenarios.Contains(scenario.Name));
    }

    private Scenario ReadScenario(Setting study, string name, Setting setting, List<string> names)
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

        foreach (var (key, value) in setting["set"]?.Entries() ?? new Dictionary<string, Setting>())
        {
            study = FixedKeys.Contains(key.Split('.')[0])
                ? throw value.Error($"all scenarios of a study share \"{key}\", so one cannot set it.")
                : StudyFile.Change(study, key, value, Inputs).Allow(KeysOf(Root));
            foreach (var axis in Sweep.Axes.Where(axis => axis.Keys.Any(swept => Sweep.Overlap(swept, key))))
            {
                Inputs.Warn(value.Location,
                    $"the scenario \"{name}\" keeps this value at every point, whatever the sweep \"{axis.Name}\" sets.");
            }
        }

        Sweep.CheckNames(Kind == SeirStudy.Kind ? SeirFlows.StateNames
            : Kind == CareHomeStudy.Kind ? CareHomeRun.StateNames
            : study["disease"]?["states"]?.Entries().Keys ?? []);
        var compareTo = setting["compare_to"]?.Text() ?? (name == names[0] ? null : names[0]);
        return new(name, compareTo, Kind.Read(new(study, setting, Days, Seed, Options, Inputs) { Name = name }));
    }
}
