using System.Diagnostics;

namespace AgentEpi.Cli.Tests;

public sealed class ClusterTests : IDisposable
{
    /// <summary>A name that any careless quoting would break, or run.</summary>
    private const string Out = "it's $(touch oops) \"out\"";

    private static readonly string[] Study = ["my study.yaml", "--scenario", "a 'b' $c", "--set", "initial=[{ count: 20 }]"];

    private readonly Scratch scratch = new();

    public ClusterTests() => scratch.Write("my study.yaml", $$"""
        population: {{Repository.File("populations/washington-dc")}}
        disease: {{Repository.File("config/diseases/influenza.yaml")}}
        scale: 0.005
        days: 60
        replicates: 400
        scenarios: { other: {}, "a 'b' $c": {} }
        """);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Killed_run_goes_on_and_gives_the_same_bytes()
    {
        using (var process = scratch.Start(["run", .. Study, "--out", "out", "--threads", "1"]))
        {
            WaitUntil(() => SavedBytes("out") > 20_000);
            process.Kill();
            process.WaitForExit();
        }

        Assert.Contains("saved runs were used", scratch.Succeed(["run", .. Study, "--out", "out"]));
        scratch.Succeed(["run", .. Study, "--out", "local"]);
        Assert.Equal(scratch.Tables("local"), scratch.Tables("out"));
    }

    [Fact]
    public void Dry_run_shows_the_jobs_and_writes_nothing()
    {
        var printed = scratch.Succeed(["submit", .. Study, "--out", Out, "--dry-run", "--tasks", "3", "--account", "epi", "--memory",
            "3G"]);

        Assert.Matches(@"--time=\d+ --mem=3G .*--account=epi --array=1-3 ", printed);
        Assert.Contains("--dependency=afterany:", printed);
        Assert.False(Directory.Exists(scratch[Out]));
    }

    [Fact]
    public void Slurm_gives_the_bytes_of_a_local_run_though_one_task_is_requeued_and_one_killed()
    {
        var partition = Environment.GetEnvironmentVariable("AGENTEPI_TEST_SLURM");
        Assert.SkipWhen(partition is null, "Needs a Slurm cluster to play with, which .ci/slurm provides.");
        string[] submit = ["submit", .. Study, "--out", Out, "--partition", partition!, "--tasks", "4"];

        var job = scratch.Succeed(submit).Split("Submitted: job ")[1].Split(' ')[0];
        WaitUntil(() => Slurm("squeue", "-h", "-t", "R", "-j", $"{job}_1,{job}_2").Count('\n') == 2);
        Slurm("scontrol", "requeue", $"{job}_1");
        Slurm("scancel", "--signal=KILL", $"{job}_2");
        Assert.DoesNotContain("Submitted", scratch.Succeed(submit));
        WaitUntil(() => Slurm("squeue", "-h").Length == 0);
        Assert.Contains("runs are missing",
            File.ReadAllText(Directory.GetFiles(scratch[$"{Out}/saved-runs/slurm"], "merge-*.log").Single()));

        Assert.Contains("runs in 1 tasks", scratch.Succeed(submit));
        WaitUntil(() => Slurm("squeue", "-h").Length == 0);
        Assert.Contains("400 of 400 runs are saved.\nThe results are in", scratch.Succeed([.. submit, "--status"]));
        scratch.Succeed(["run", .. Study, "--out", "local"]);
        Assert.Equal(scratch.Tables("local"), scratch.Tables(Out));
        Assert.True(File.Exists(scratch[$"{Out}/report.html"]));
        Assert.Empty(Directory.GetFiles(scratch.Folder, "oops", SearchOption.AllDirectories));
    }

    /// <summary>The limit only keeps a broken run from hanging the suite.</summary>
    private static void WaitUntil(Func<bool> holds)
    {
        for (var clock = Stopwatch.StartNew(); !holds(); Thread.Sleep(50))
        {
            Assert.True(clock.Elapsed < TimeSpan.FromMinutes(5), "It never happened.");
        }
    }

    private static string Slurm(string command, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(command, arguments) { RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output;
    }

    private long SavedBytes(string folder) => Directory.Exists(scratch[$"{folder}/saved-runs"])
        ? new DirectoryInfo(scratch[$"{folder}/saved-runs"]).GetFiles("*.runs", SearchOption.AllDirectories).Sum(file => file.Length)
        : 0;
}
