using System.CommandLine;
using AgentEpi.Cli.Display;
using AgentEpi.Files;
using AgentEpi.Studies;
using AgentEpi.Studies.Surveys;

namespace AgentEpi.Cli.Commands;

/// <summary><c>agentepi tree</c></summary>
internal sealed class TreeCommand : ICommand
{
    private readonly Argument<string> results = new("results") { Description = "The results of a run with --infections." };
    private readonly Option<string> output = Flags.Out("The folder for the tree.", required: true);
    private readonly Option<string> scenario =
        new("--scenario") { Description = "The scenario. The default is the first.", HelpName = "NAME" };
    private readonly Option<double?> replicate =
        Flags.Number("--replicate", "N", "The replicate. The default is 1.", 1, int.MaxValue, whole: true);
    private readonly Option<bool> force = new("--force") { Description = "Replace an earlier tree in the output folder." };
    private readonly Terminal terminal;

    public TreeCommand(Terminal terminal)
    {
        this.terminal = terminal;
        Definition = new Command("tree", "Trace who infected whom in one run: offspring, generation intervals and R(t).")
        {
            results, output, scenario, replicate, force,
        };
    }

    public Command Definition { get; }

    public IReadOnlyList<string> Examples { get; } = ["tree results/quickstart --scenario none --replicate 2 --out tree"];

    public void Execute(ParseResult parsed, CancellationToken cancellation)
    {
        var (folder, options) =
            (parsed.GetRequiredValue(output), new RunOptions { Force = parsed.GetValue(force), Command = Flags.CommandLine(parsed) });
        var tree = TreeSurvey.Write(
            parsed.GetRequiredValue(results), parsed.GetValue(scenario), (int?)parsed.GetValue(replicate) ?? 1, folder, options,
                cancellation);
        terminal.Print(
            $"{tree.Scenario}, replicate {tree.Replicate}: {tree.Infections:N0} infections, which go back to {tree.Roots:N0} first cases.");
        if (tree.MeanEarlyOffspring is { } offspring)
        {
            terminal.Print($"Those whom the first cases infected went on to infect {offspring:0.00} each.");
        }

        if (tree.MeanGenerationDays is { } days)
        {
            terminal.Print($"The mean generation interval is {days:0.00} days, from infectors up to day {tree.LastCompleteDay}.");
        }

        if (tree.CompleteCases < tree.Infections)
        {
            terminal.Print($"The run may have ended before {tree.Infections - tree.CompleteCases:N0} cases had infected all they would, "
                + "so their R is a lower bound.");
        }

        terminal.Say($"The tree is in {Location.Shorten(Path.GetFullPath(folder))}");

        // Writing into a folder of results has removed their report.
        ReportCommand.Conclude(folder, terminal, cancellation);
    }
}
