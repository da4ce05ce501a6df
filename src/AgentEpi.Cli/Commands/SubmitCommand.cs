using System.CommandLine;
using System.Diagnostics;
using AgentEpi.Cli.Display;
using AgentEpi.Cli.Slurm;
using AgentEpi.Files;
using AgentEpi.Studies;
using AgentEpi.Synthesis;

namespace AgentEpi.Cli.Commands;

/// <summary><c>agentepi submit</c></summary>
internal sealed class SubmitCommand : ICommand
{
    private readonly RunFlags flags = new();
    private readonly Option<string> partition = new("--partition") { Description = "Slurm's partition.", HelpName = "NAME" };
    private readonly Option<string> account = new("--account") { Description = "Slurm's account to charge.", HelpName = "NAME" };
    private readonly Option<string> time = new("--time")
    {
        Description = "The limit for each job, such as 2:00:00. The default is an estimate.",
        HelpName = "LIMIT",
    };
    private readonly Option<string> memory = new("--memory")
    {
        Description = "The memory of each job, such as 4G. The default is an estimate.",
        HelpName = "SIZE",
    };
    private readonly Option<double?> tasks = Flags.Number(
        "--tasks", "N", "Cut the runs into N tasks. The default gives each about ten minutes.", 1, JobPlan.MostTasks, whole: true);
    private readonly Option<bool> dryRun = new("--dry-run") { Description = "Show the scripts and commands, and submit nothing." };
    private readonly Option<bool> status = new("--status") { Description = "Show how far the study has come, and submit nothing." };
    private readonly Terminal terminal;

    public SubmitCommand(Terminal terminal)
    {
        this.terminal = terminal;
        Definition = flags.AddTo(
            new Command("submit",
            "Run a study on a Slurm cluster, with one processor a task unless --threads is given. Run again, it submits only what is missing."));
        foreach (var option in (Option[])[partition, account, time, memory, tasks, dryRun, status])
        {
            Definition.Add(option);
        }
    }

    public Command Definition { get; }

    public IReadOnlyList<string> Examples { get; } =
    [
        "submit config/washington-dc.yaml --replicates 500 --partition standard --account epi",
        "submit config/washington-dc.yaml --replicates 500 --status",
    ];

    public void Execute(ParseResult parsed, CancellationToken cancellation)
    {
        var (study, results) = (flags.Load(parsed), flags.Study.Output(parsed));
        var (home, earlier) = (Submission.FolderIn(results), Submission.Read(results));
        var onlyLooks = parsed.GetValue(dryRun) || parsed.GetValue(status);
        var unfinished = parsed.GetValue(dryRun) ? [] : Scheduler.Unfinished(earlier?.Jobs ?? []);

        // The population is generated here, into the results folder, where every node can find it.
        var cache = onlyLooks && !Directory.Exists(home) ? PopulationCache.Default : new PopulationCache(home);
        var plan = terminal.WithProgress(study.Inputs, progress =>
        {
            var clock = Stopwatch.StartNew();
            var options = new RunOptions { Cache = cache, Progress = progress, Force = flags.Study.Force(parsed) };
            using var prepared = new PreparedStudy(study, Path.GetFullPath(results), new Workspace(study.Inputs, options, cancellation));
            terminal.Print($"{prepared.Saved.Count:N0} of {study.Plan.RunCount:N0} runs are saved.");
            if (prepared.Saved.Count == study.Plan.RunCount && prepared.Earlier.AreOf(study))
            {
                terminal.Print($"The results are in {Location.Shorten(Path.GetFullPath(results))}");
                return null;
            }

            ShowQueue(unfinished, earlier, home);
            return parsed.GetValue(status) || unfinished.Count > 0 ? null : new JobPlan(
                study, results, prepared.Missing(), (int?)parsed.GetValue(tasks) ?? earlier?.Shards,
                    RunCost.Measure(prepared, clock.Elapsed, cancellation),
                new(flags.Study.Threads(parsed) ?? 1, options.Force, parsed.GetValue(partition), parsed.GetValue(account),
                    parsed.GetValue(time), parsed.GetValue(memory)));
        });
        if (plan is not null)
        {
            terminal.Print($"{plan.Runs:N0} runs in {plan.Tasks.Count} tasks, each with --time={plan.Time} and --mem={plan.Memory}.");
            if (parsed.GetValue(dryRun))
            {
                Show(plan);
            }
            else
            {
                Submit(plan, results, earlier);
            }
        }
    }

    private void ShowQueue(List<(string Job, string State)> unfinished, Submission? earlier, string home)
    {
        foreach (var ((job, state), count) in unfinished.CountBy(task => task))
        {
            terminal.Print($"Job {job}: {count} {state.ToLowerInvariant()}.");
        }

        if (earlier is not null && unfinished.Count == 0)
        {
            terminal.Print($"The jobs submitted earlier have ended. Their logs are in {Location.Shorten(home)}");
        }
    }

    private void Show(JobPlan plan)
    {
        if (plan.Tasks.Count > 0)
        {
            terminal.Print($"\nsbatch {string.Join(' ', plan.TaskArguments.Select(Flags.Quote))}\n\n{plan.TaskScript}");
        }

        terminal.Print($"sbatch {string.Join(' ', plan.MergeArguments(plan.Tasks.Count > 0 ? "ARRAY" : null).Select(Flags.Quote))}\n\n{plan.MergeScript}");
    }

    private void Submit(JobPlan plan, string results, Submission? earlier)
    {
        using var claim = FolderLock.Take(Submission.FolderIn(results), ".lock", "another submit is at work on this folder.");
        if (!(Submission.Read(results)?.Jobs ?? []).SequenceEqual(earlier?.Jobs ?? []))
        {
            throw new Location(results).Error("this study was submitted from elsewhere meanwhile. See --status.");
        }

        File.WriteAllText(plan.TaskScriptPath, plan.TaskScript);
        File.WriteAllText(plan.MergeScriptPath, plan.MergeScript);
        List<string> jobs = plan.Tasks.Count > 0 ? [Scheduler.Submit(plan.TaskArguments)] : [];

        // Noted at once, so that the array is not submitted twice if the merge is refused.
        new Submission(plan.Shards, jobs).Write(results);
        jobs.Add(Scheduler.Submit(plan.MergeArguments(jobs.FirstOrDefault())));
        new Submission(plan.Shards, jobs).Write(results);
        terminal.Print($"Submitted: {(jobs.Count > 1 ? $"job {jobs[0]} makes the runs, and " : "")}job {jobs[^1]} merges them. Add --status to follow them.");
    }
}
