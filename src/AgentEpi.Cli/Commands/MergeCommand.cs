using System.CommandLine;
using AgentEpi.Cli.Display;
using AgentEpi.Studies;

namespace AgentEpi.Cli.Commands;

/// <summary><c>agentepi merge</c></summary>
internal sealed class MergeCommand : ICommand
{
    private readonly RunFlags flags = new();
    private readonly Terminal terminal;

    public MergeCommand(Terminal terminal)
    {
        this.terminal = terminal;
        Definition = flags.AddTo(new Command(
            "merge", "Write the results of a study whose shards have all been run. Takes their folder, or the study and their flags."));
    }

    public Command Definition { get; }

    public IReadOnlyList<string> Examples { get; } = ["merge results/washington-dc", "merge config/washington-dc.yaml --replicates 200"];

    public void Execute(ParseResult parsed, CancellationToken cancellation)
    {
        var (study, folder) = Directory.Exists(flags.Study.File(parsed))
            ? FromFolder(parsed)
            : (flags.Load(parsed), flags.Study.Output(parsed));
        var results = terminal.WithProgress(
            study.Inputs, progress =>
                StudyRun.Execute(study, folder, flags.Study.RunOptions(parsed, progress), cancellation, onlyMerges: true));
        RunCommand.Present(results, terminal, cancellation);
    }

    private (Study, string) FromFolder(ParseResult parsed)
    {
        var folder = Path.GetFullPath(flags.Study.File(parsed));
        if (parsed.Tokens.FirstOrDefault(token =>
            token.Type == System.CommandLine.Parsing.TokenType.Option && token.Value is not ("--threads" or "--force")) is { } flag)
        {
            throw new Files.Location(flag.Value).Error("a folder of shards remembers their flags. Give only --threads and --force.");
        }

        var job = StudyJob.Read(folder);
        Environment.CurrentDirectory = Directory.Exists(job.Directory) ? job.Directory : Environment.CurrentDirectory;
        return (Study.Load(job.Study, job.Options), folder);
    }
}
