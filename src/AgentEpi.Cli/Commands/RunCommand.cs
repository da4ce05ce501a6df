using System.CommandLine;
using AgentEpi.Cli.Display;
using AgentEpi.Files;
using AgentEpi.Results;
using AgentEpi.Studies;

namespace AgentEpi.Cli.Commands;

/// <summary><c>agentepi run</c></summary>
internal sealed class RunCommand : ICommand
{
    private readonly RunFlags flags = new();
    private readonly Option<string> shard = new("--shard")
    {
        Description = "Run and save only part I of N, for a later merge.",
        HelpName = "I/N",
    };
    private readonly Terminal terminal;

    public RunCommand(Terminal terminal)
    {
        this.terminal = terminal;
        Definition = flags.AddTo(
            new Command("run", "Run a study and write its results. A run that was stopped goes on where it left off."));
        Definition.Add(shard);
    }

    public Command Definition { get; }

    public IReadOnlyList<string> Examples { get; } =
    [
        "run config/quickstart.yaml",
        "run config/washington-dc.yaml --scenario none --scenario healthy-60 --replicates 10",
        "run config/washington-dc.yaml --scale 0.1 --set disease.transmissibility=4.4e-5 --out results/faster",
    ];

    public void Execute(ParseResult parsed, CancellationToken cancellation)
    {
        var part = parsed.GetValue(shard) is { } text ? Shard.Parse(text) : (Shard?)null;
        var (study, folder) = (flags.Load(parsed), flags.Study.Output(parsed));
        if (part is null)
        {
            var results = terminal.WithProgress(
                study.Inputs, progress => study.Run(folder, flags.Study.RunOptions(parsed, progress), cancellation));
            Present(results, terminal, cancellation);
            return;
        }

        var made = terminal.WithProgress(
            study.Inputs, progress =>
                StudyRun.ExecuteShard(study, part.Value, folder, flags.Study.RunOptions(parsed, progress), cancellation));
        terminal.Say($"Shard {part} is done, with {made:N0} new runs. When all are, run: agentepi merge {Flags.Quote(folder)}");
    }

    /// <summary>The summaries and the report with which a finished study ends.</summary>
    public static void Present(StudyResults results, Terminal terminal, CancellationToken cancellation)
    {
        if (results.Manifest.RunsReused > 0)
        {
            terminal.Say($"{results.Manifest.RunsReused:N0} saved runs were used.");
        }

        RunSummary.Show(results, terminal);
        ComparisonSummary.Show(results, terminal);
        CareHomeAgentSummary.Show(results, terminal);
        InterventionCosts.Show(results, terminal);
        OdeSummary.Show(results, terminal);
        terminal.Say($"Results are in {Location.Shorten(results.Folder)}");
        ReportCommand.Conclude(results.Folder, terminal, cancellation);
    }
}
