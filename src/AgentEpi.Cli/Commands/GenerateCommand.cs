using System.CommandLine;
using AgentEpi.Cli.Display;
using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Results;
using AgentEpi.Studies;
using AgentEpi.Synthesis;

namespace AgentEpi.Cli.Commands;

/// <summary><c>agentepi generate</c></summary>
internal sealed class GenerateCommand : ICommand
{
    private readonly Argument<string> source = new("population") { Description = "A recipe or its folder; or a population to convert." };
    private readonly Option<string> output = Flags.Out("The folder for the population.", required: true);
    private readonly Option<double?> scale = Flags.Scale();
    private readonly Option<bool> tables = new("--tables") { Description = "Write plain CSV tables in place of the compact form." };
    private readonly Option<bool> force = new("--force") { Description = "Replace a population in the output folder." };
    private readonly Terminal terminal;

    public GenerateCommand(Terminal terminal)
    {
        this.terminal = terminal;
        Definition = new Command("generate", "Generate a population and store it, to share or to inspect.") { source, output, scale, tables, force };
    }

    public Command Definition { get; }

    public IReadOnlyList<string> Examples { get; } =
    [
        "generate populations/washington-dc --out washington",
        "generate populations/washington-dc --scale 0.01 --tables --out small-washington",
    ];

    public void Execute(ParseResult parsed, CancellationToken cancellation) =>
        ReportCommand.Conclude(Generate(parsed, cancellation), terminal, cancellation);

    /// <summary>Returns the output folder, with its claim given up.</summary>
    private string Generate(ParseResult parsed, CancellationToken cancellation)
    {
        var inputs = new InputFiles();
        using var folder = new PopulationFolder(parsed.GetRequiredValue(output), parsed.GetValue(force));
        var population = terminal.WithProgress(inputs, progress =>
        {
            var stage = new Workspace(inputs, new RunOptions { Progress = progress }, cancellation).Stage("Population");
            var made = PopulationSource.Load(parsed.GetRequiredValue(source), parsed.GetValue(scale) ?? 1, inputs, PopulationCache.Default, stage, cancellation);
            stage.Report(1);
            return made;
        });
        folder.Write(population, parsed.GetValue(tables), Flags.CommandLine(parsed), inputs.Warnings);
        cancellation.ThrowIfCancellationRequested();
        folder.Commit();
        ShowCounts(population);
        terminal.Say($"The population is in {Location.Shorten(folder.Folder)}");
        return folder.Folder;
    }

    private void ShowCounts(Population population)
    {
        static IEnumerable<string[]> Count(CodedColumn column) =>
            Enumerable.Range(0, column.Count).CountBy(column.Code).Select(count => (string[])[column.Labels[count.Key], $"{count.Value:N0}"]);

        terminal.Table("People", ["kind", "count"], Count(population.People.Kinds));
        terminal.Table("Places", ["type", "count"], Count(population.Places.Types));
    }
}
