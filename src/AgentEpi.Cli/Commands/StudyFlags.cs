using System.CommandLine;
using AgentEpi.Studies;

namespace AgentEpi.Cli.Commands;

/// <summary>The argument and flags of every command that takes a study.</summary>
internal sealed class StudyFlags
{
    private readonly Argument<string> file = new("study") { Description = "The study file." };
    private readonly Option<string> output = Flags.Out("The folder for the results. The default is results/<the study file's name>.");
    private readonly Option<double?> replicates = Flags.Number("--replicates", "N", "Run each scenario N times.", 1, int.MaxValue,
        whole: true);
    private readonly Option<string[]> scenarios = new("--scenario")
    {
        Description = "Run only this scenario. May be repeated.",
        HelpName = "NAME",
    };
    private readonly Option<double?> scale = Flags.Scale();
    private readonly Option<double?> seed = Flags.Number("--seed", "S", "Use this seed for all random draws.", -9e15, 9e15, whole: true);
    private readonly Option<double?> threads = Flags.Number("--threads", "T",
        "Use T threads. The default is all. Results do not depend on it.", 1, 4096, whole: true);
    private readonly Option<string[]> overrides = new("--set")
    {
        Description = "Change a setting of the study. May be repeated.",
        HelpName = "KEY=VALUE",
    };
    private readonly Option<bool> force = new("--force") { Description = "Replace the results of a different study in the output folder." };

    public Command AddTo(Command command)
    {
        command.Add(file);
        foreach (var option in (Option[])[output, replicates, scenarios, scale, seed, threads, overrides, force])
        {
            command.Add(option);
        }

        return command;
    }

    public string File(ParseResult parsed) => parsed.GetRequiredValue(file);

    /// <summary>A file called study.yaml lends its folder's name to the default.</summary>
    public string Output(ParseResult parsed, string suffix = "")
    {
        var name = Path.GetFileNameWithoutExtension(File(parsed));
        var folder = Path.GetFileName(Path.GetDirectoryName(Path.GetFullPath(File(parsed))));
        return parsed.GetValue(output)
            ?? Path.Combine("results", (name == "study" && !string.IsNullOrEmpty(folder) ? folder : name) + suffix);
    }

    public int? Threads(ParseResult parsed) => (int?)parsed.GetValue(threads);

    public bool NamesOutput(ParseResult parsed) => parsed.GetValue(output) is not null;

    public bool Force(ParseResult parsed) => parsed.GetValue(force);

    public StudyOptions StudyOptions(ParseResult parsed, bool listsInfections = false, bool skipsOde = false, bool writesParquet = false) =>
        new()
        {
            Replicates = (int?)parsed.GetValue(replicates),
            Seed = (long?)parsed.GetValue(seed),
            Scale = parsed.GetValue(scale),
            Scenarios = parsed.GetValue(scenarios) ?? [],
            Overrides = parsed.GetValue(overrides) ?? [],
            ListsInfections = listsInfections,
            SkipsOde = skipsOde,
            WritesParquet = writesParquet,
        };

    public RunOptions RunOptions(ParseResult parsed, IProgress<StudyProgress> progress) => new()
    {
        Threads = Threads(parsed) ?? Environment.ProcessorCount,
        Force = Force(parsed),
        Progress = progress,
        Command = Flags.CommandLine(parsed),
    };
}
