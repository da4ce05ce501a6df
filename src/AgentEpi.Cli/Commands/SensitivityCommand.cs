using System.CommandLine;
using AgentEpi.Cli.Display;
using AgentEpi.Files;
using AgentEpi.Statistics.Sensitivity;
using AgentEpi.Studies.Sensitivity;

namespace AgentEpi.Cli.Commands;

/// <summary><c>agentepi sensitivity</c></summary>
internal sealed class SensitivityCommand : ICommand
{
    private readonly StudyFlags flags = new();
    private readonly Terminal terminal;

    public SensitivityCommand(Terminal terminal) => (this.terminal, Definition) =
        (terminal, flags.AddTo(new Command("sensitivity", "Find which uncertain settings decide the results, by Sobol' indices.")));

    public Command Definition { get; }

    public IReadOnlyList<string> Examples { get; } =
    [
        "sensitivity config/boarding-school.yaml",
        "sensitivity config/quickstart.yaml --scenario none --set sensitivity.samples=32"
            + " --set 'sensitivity.parameters.rate={ set: disease.transmissibility, min: 3e-5, max: 5e-5 }'",
    ];

    public void Execute(ParseResult parsed, CancellationToken cancellation)
    {
        var (run, folder) = (new SensitivityRun(flags.File(parsed), flags.StudyOptions(parsed)), flags.Output(parsed, "-sensitivity"));
        var (record, findings) =
            terminal.WithProgress(run.Inputs, progress => run.Run(folder, flags.RunOptions(parsed, progress), cancellation));
        var outcomes = findings.FindAll(finding => finding.Day is null);
        if (outcomes.Exists(finding => finding.Varies))
        {
            terminal.Table(
                $"{record.Name}: shares of the variance with 95% intervals, from {record.Samples:N0} samples and {record.Runs:N0} runs",
                ["scenario", "group", "outcome", "parameter", "first order", "total"],
                from finding in outcomes
                from each in SensitivityRun.InputNames(record).Zip(finding.Analysis.Indices)
                select (string[])
                [
                    finding.Scenario, finding.Measure.Group, finding.Measure.Name, each.First, Show(each.Second.FirstOrder),
                    Show(each.Second.Total),
                ],
                nameColumns: 4);
        }

        foreach (var (scenario, measure, _, analysis) in outcomes.Where(finding => !finding.Varies))
        {
            terminal.Print(
                $"In {scenario}, {measure.Name} of \"{measure.Group}\" is always {analysis.Mean:G6}, so it has no variance to divide.");
        }

        if (record.HasChance)
        {
            terminal.Print($"\"{SensitivitySettings.Chance}\" is the model's own randomness, in "
                + (record.Replicates == 1 ? "a single run." : $"a mean of {record.Replicates:N0} runs."));
        }

        terminal.Say($"Results are in {Location.Shorten(Path.GetFullPath(folder))}");
        ReportCommand.Conclude(folder, terminal, cancellation);
    }

    private static string Show(SobolIndex index) => $"{Show(index.Value)} ({Show(index.Low)} to {Show(index.High)})";

    /// <summary>Adding zero turns −0 into 0.</summary>
    private static string Show(double share) => $"{Math.Round(share, 2) + 0.0:0.00}";
}
