using System.CommandLine;
using AgentEpi.Cli.Display;
using AgentEpi.Files;
using AgentEpi.Studies.Calibration;

namespace AgentEpi.Cli.Commands;

/// <summary><c>agentepi calibrate</c></summary>
internal sealed class CalibrateCommand : ICommand
{
    private readonly StudyFlags flags = new();
    private readonly Terminal terminal;

    public CalibrateCommand(Terminal terminal) => (this.terminal, Definition) =
        (terminal, flags.AddTo(new Command("calibrate", "Find the settings that meet targets or fit an observed daily series.")));

    public Command Definition { get; }

    public IReadOnlyList<string> Examples { get; } =
    [
        "calibrate config/boarding-school.yaml",
        "calibrate config/quickstart.yaml --replicates 4"
            + " --set 'calibrate.parameters.rate={ set: disease.transmissibility, min: 2e-5, max: 8e-5 }'"
            + " --set 'calibrate.targets=[{ outcome: attack_rate, group: resident, value: 0.25 }]'",
    ];

    public void Execute(ParseResult parsed, CancellationToken cancellation)
    {
        var (calibrator, folder) = (new Calibrator(flags.File(parsed), flags.StudyOptions(parsed)), flags.Output(parsed, "-calibration"));
        var record =
            terminal.WithProgress(calibrator.Inputs, progress => calibrator.Run(folder, flags.RunOptions(parsed, progress), cancellation));
        terminal.Table(
            $"{record.Name}: {record.Trials:N0} trials, {record.Runs:N0} runs",
            ["parameter", "value", "95% interval"],
            record.Estimates.Select(each => (string[])
            [
                each.Parameter,
                $"{each.Value:G5}{(each.OnBound ? " (on a bound)" : "")}",
                each.Identifiable ? $"{each.Low:G4} to {each.High:G4}" : "not identifiable",
            ]));
        if (record.RootMeanSquareError is { } error)
        {
            terminal.Print($"The root mean square error is {error:G4}, over {record.Fit.Count:N0} observed days.");
        }
        else
        {
            ShowTargets(record);
        }

        terminal.Print(record.Verdict);
        terminal.Say($"The fitted study is {Location.Shorten(Path.GetFullPath(Path.Combine(folder, Calibrator.StudyName)))}");
        ReportCommand.Conclude(folder, terminal, cancellation);
    }

    private void ShowTargets(CalibrationRecord record)
    {
        string[] header = ["scenario", "group", "outcome", "target", "fitted", "on fresh draws", "standard error"];
        var columns = record.Fit[0].Check is null ? 5 : 7;
        terminal.Table(
            "Targets",
            header[..columns],
            record.Fit.Select(each => ((string[])
            [
                each.Scenario, each.Group, each.Measure, $"{each.Wanted:G6} ± {each.Tolerance:G3}", $"{each.Fitted:G5}", $"{each.Check:G5}",
                $"{each.StandardError:G3}",
            ])[..columns]),
            nameColumns: 3);
    }
}
