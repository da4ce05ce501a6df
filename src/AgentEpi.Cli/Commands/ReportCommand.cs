using System.CommandLine;
using AgentEpi.Cli.Display;
using AgentEpi.Files;
using AgentEpi.Reports;

namespace AgentEpi.Cli.Commands;

/// <summary><c>agentepi report</c></summary>
internal sealed class ReportCommand : ICommand
{
    private readonly Argument<string> results = new("results")
    {
        Description = "A folder written by run, generate, contacts, sensitivity or calibrate.",
    };

    private readonly Terminal terminal;

    public ReportCommand(Terminal terminal) => (this.terminal, Definition) =
        (terminal, new Command("report", "Draw report.html and its SVG figures again, from a folder of results.") { results });

    public Command Definition { get; }

    public IReadOnlyList<string> Examples { get; } = ["report results/quickstart"];

    /// <summary>The last step of a command whose results are safely written. A fault here is a warning, since they stand.</summary>
    public static void Conclude(string folder, Terminal terminal, CancellationToken cancellation)
    {
        try
        {
            if (Report.CanDraw(folder))
            {
                Draw(folder, terminal, cancellation);
            }
        }
        catch (Exception fault)
        {
            terminal.Warn($"the results are complete, but have no report: {fault.Message} "
                + $"To try again: agentepi report {Flags.Quote(Location.Shorten(folder))}");
        }
    }

    public void Execute(ParseResult parsed, CancellationToken cancellation) => Draw(
        parsed.GetRequiredValue(results) is { Length: > 0 } folder ? folder : throw new InputException("The folder's path is empty."),
        terminal,
        cancellation);

    private static void Draw(string folder, Terminal terminal, CancellationToken cancellation) =>
        terminal.Say($"The report is {Location.Shorten(Report.Write(folder, cancellation))}");
}
