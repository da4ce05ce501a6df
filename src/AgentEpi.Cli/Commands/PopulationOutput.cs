using System.CommandLine;
using AgentEpi.Cli.Display;
using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Results;
using AgentEpi.Studies;

namespace AgentEpi.Cli.Commands;

/// <summary>The flags and the ending that commands share when they make a population: it is stored, counted and described.</summary>
internal sealed class PopulationOutput(Terminal terminal)
{
    private readonly Option<string> output = Flags.Out("The folder for the population.", required: true);
    private readonly Option<bool> tables = new("--tables") { Description = "Write plain CSV tables in place of the compact form." };
    private readonly Option<bool> force = new("--force") { Description = "Replace a population in the output folder." };

    public void AddFlagsTo(Command command) => Array.ForEach<Option>([output, tables, force], command.Options.Add);

    public string Folder(ParseResult parsed) => parsed.GetRequiredValue(output);

    /// <param name="make">Called once the folder is known to be free.</param>
    public void Make(ParseResult parsed, Func<InputFiles, IProgress<double>, Population> make, CancellationToken cancellation) =>
        ReportCommand.Conclude(Store(parsed, make, cancellation), terminal, cancellation);

    /// <summary>Returns the output folder, with its claim given up.</summary>
    private string Store(ParseResult parsed, Func<InputFiles, IProgress<double>, Population> make, CancellationToken cancellation)
    {
        var inputs = new InputFiles();
        using var folder = new PopulationFolder(Folder(parsed), parsed.GetValue(force));
        var population = terminal.WithProgress(inputs, progress =>
        {
            var stage = new Workspace(inputs, new RunOptions { Progress = progress }, cancellation).Stage("Population");
            var made = make(inputs, stage);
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
            Enumerable.Range(0, column.Count).CountBy(column.Code)
                .Select(count => (string[])[column.Labels[count.Key], $"{count.Value:N0}"]);

        terminal.Table("People", ["kind", "count"], Count(population.People.Kinds));
        terminal.Table("Places", ["type", "count"], Count(population.Places.Types));
    }
}
