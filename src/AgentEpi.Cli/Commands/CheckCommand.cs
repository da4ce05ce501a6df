using System.CommandLine;
using System.Diagnostics;
using AgentEpi.Cli.Display;
using AgentEpi.Files;
using AgentEpi.Studies;

namespace AgentEpi.Cli.Commands;

/// <summary><c>agentepi check</c></summary>
internal sealed class CheckCommand : ICommand
{
    private readonly RunFlags flags = new();
    private readonly Terminal terminal;

    public CheckCommand(Terminal terminal)
    {
        this.terminal = terminal;
        Definition = flags.AddTo(
            new Command("check", "Check a study and its population, and time a few runs to say what all will cost. Writes no results."));
    }

    public Command Definition { get; }

    public IReadOnlyList<string> Examples { get; } = ["check my-study/study.yaml",
        "check config/washington-dc.yaml --replicates 500 --threads 16"];

    public void Execute(ParseResult parsed, CancellationToken cancellation)
    {
        var study = flags.Load(parsed);
        var threads = flags.Study.Threads(parsed) ?? Environment.ProcessorCount;
        var (people, saved, cost) = terminal.WithProgress(study.Inputs, progress =>
        {
            var clock = Stopwatch.StartNew();
            var workspace = new Workspace(study.Inputs, flags.Study.RunOptions(parsed, progress), cancellation);

            // What the default folder holds is no fault of the study's, so only a folder that was named is looked at.
            var folder = flags.Study.NamesOutput(parsed)
                ? flags.Study.Output(parsed)
                : Path.Combine(Path.GetTempPath(), Path.GetRandomFileName());
            using var prepared = new PreparedStudy(study, Path.GetFullPath(folder), workspace);
            return (prepared.FirstModels[0].People.Values.Sum(), prepared.Saved.Count,
                RunCost.Measure(prepared, clock.Elapsed, cancellation));
        });
        var (plan, left) = (study.Plan, study.Plan.RunCount - saved);
        terminal.Table($"{study.Name} is ready to run", ["what", "estimate"],
        [
            ["people", $"{people:N0}"],
            ["runs", $"{plan.RunCount:N0} of {study.Days:N0} days" + (saved > 0 ? $", {saved:N0} of them saved" : "")],
            ["one run", Duration(cost.SecondsInRun)],
            [$"all runs, on {threads} {(threads == 1 ? "thread" : "threads")}",
                Duration(Math.Ceiling((double)left / threads) * cost.SecondsInRun)],
            ["memory", $"{MemoryBudget.Gigabytes(cost.BytesOn(threads))} of {MemoryBudget.Gigabytes(MemoryBudget.AvailableBytes)} available"],
        ]);
        terminal.Print("The times are those of the first and last scenarios. They leave out loading, any ODE comparison and the report.");
    }

    private static string Duration(double seconds) =>
        seconds < 0.1 ? $"{1000 * seconds:0.#} ms" : seconds < 120 ? $"{seconds:0.#} s" : seconds < 7200
            ? $"{seconds / 60:0} minutes"
            : $"{seconds / 3600:N0} hours";
}
