using AgentEpi.Cli.Commands;
using AgentEpi.Files;
using AgentEpi.Studies;

namespace AgentEpi.Cli.Slurm;

/// <summary>
/// The two jobs that finish a study: an array with one task for each shard that has runs missing, and the merge that waits for it.
/// </summary>
internal sealed class JobPlan
{
    /// <summary>Slurm's default limit on an array is 1,001.</summary>
    public const int MostTasks = 1000;

    private const double SecondsInTask = 600;

    /// <summary>Other scenarios, and other machines, may be this much slower than the run that was timed.</summary>
    private const double TimeMargin = 4;

    private readonly Study study;
    private readonly string results;
    private readonly JobOptions options;

    /// <param name="missing">The positions of the runs to make.</param>
    /// <param name="shards">Null to give each task about ten minutes of runs.</param>
    public JobPlan(Study study, string results, IEnumerable<long> missing, int? shards, RunCost cost, JobOptions options)
    {
        (this.study, this.results, this.options, Runs) = (study, Path.GetFullPath(results), options, missing.LongCount());
        Shards = shards ?? (int)Math.Clamp(Math.Ceiling(Runs * cost.SecondsInRun / options.Threads / SecondsInTask), 1,
            Math.Clamp(Runs, 1, MostTasks));
        var runsOfTask = missing.CountBy(position => (int)(position % Shards) + 1).ToDictionary();
        Tasks = [.. runsOfTask.Keys.Order()];
        var longest = Math.Ceiling((double)runsOfTask.Values.DefaultIfEmpty().Max() / options.Threads) * cost.SecondsInRun;
        Time = options.Time ?? Minutes(cost.SecondsToPrepare + longest);

        // The merge reads every run back, and derives each scenario's equations at about the cost of ten runs.
        MergeTime = options.Time ?? Minutes(
            cost.SecondsToPrepare + (0.01 * study.Plan.RunCount) + (10 * cost.SecondsInRun * study.Plan.RunCount / study.Replicates));
        Memory = options.Memory ?? $"{Math.Ceiling(cost.BytesOn(options.Threads) * 1.5 / (1 << 20))}M";
    }

    public long Runs { get; }

    public int Shards { get; }

    /// <summary>The numbers of the shards to run.</summary>
    public IReadOnlyList<int> Tasks { get; }

    public string Time { get; }

    public string MergeTime { get; }

    public string Memory { get; }

    public string TaskScriptPath => Path.Combine(Submission.FolderIn(results), "task.sh");

    public string MergeScriptPath => Path.Combine(Submission.FolderIn(results), "merge.sh");

    public string TaskScript => Script("run", $" --shard \"$SLURM_ARRAY_TASK_ID/{Shards}\"");

    public string MergeScript => Script("merge", "");

    public List<string> TaskArguments => [.. Common("", Time), $"--array={Ranges(Tasks)}", "--output=task-%A-%a.log", TaskScriptPath];

    /// <summary>It runs however the tasks end, and says in its log which runs are missing, so it is never left waiting for good.</summary>
    public List<string> MergeArguments(string? arrayJob) =>
        [.. Common("-merge", MergeTime), .. arrayJob is null ? (string[])[] : [$"--dependency=afterany:{arrayJob}"],
            "--output=merge-%j.log", MergeScriptPath];

    private static string Minutes(double seconds) => Numbers.Format(Math.Ceiling(TimeMargin * seconds / 60) + 5);

    private static string Ranges(IReadOnlyList<int> numbers) => string.Join(',', numbers
        .Select((number, index) => (Number: number, Run: number - index))
        .GroupBy(each => each.Run, each => each.Number)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));

    /// <summary>Options go on the command line and not into #SBATCH lines, where a name could not be quoted safely.</summary>
    private IEnumerable<string> Common(string suffix, string time) => ((string?[])
    [
        $"--job-name=agentepi-{string.Concat(Path.GetFileName(results).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'))}{suffix}",
        $"--chdir={Submission.FolderIn(results)}", "--ntasks=1", $"--cpus-per-task={options.Threads}", $"--time={time}", $"--mem={Memory}",
        "--requeue", "--open-mode=append",
        options.Partition is null ? null : $"--partition={options.Partition}",
        options.Account is null ? null : $"--account={options.Account}",
    ]).OfType<string>();

    private string Script(string command, string ending)
    {
        var host = Environment.ProcessPath!;
        var flags = study.Options;
        string?[] words =
        [
            host, Path.GetFileNameWithoutExtension(host) == "dotnet" ? typeof(JobPlan).Assembly.Location : null,
            command, study.Root.Location.Source, $"--out={results}", $"--threads={options.Threads}",
            flags.Replicates is { } replicates ? $"--replicates={replicates}" : null,
            flags.Seed is { } seed ? $"--seed={seed}" : null,
            flags.Scale is { } scale ? $"--scale={Numbers.Format(scale)}" : null,
            .. flags.Scenarios.Select(name => $"--scenario={name}"),
            .. flags.Overrides.Select(change => $"--set={change}"),
            flags.WritesParquet ? "--format=parquet" : null,
            flags.ListsInfections ? "--infections" : null, flags.SkipsOde ? "--no-ode" : null, options.Force ? "--force" : null,
        ];
        return $"""
            #!/bin/sh
            set -eu
            cd {Flags.Quote(Environment.CurrentDirectory)}
            export AGENTEPI_CACHE={Flags.Quote(Submission.FolderIn(results))}
            exec {string.Join(' ', words.OfType<string>().Select(Flags.Quote))}{ending}

            """;
    }
}
