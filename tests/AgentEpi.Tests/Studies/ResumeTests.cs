using AgentEpi.Agents;
using AgentEpi.Files;
using AgentEpi.Studies;
using AgentEpi.Synthesis;

namespace AgentEpi.Tests.Studies;

public sealed class ResumeTests : IDisposable
{
    private readonly Scratch scratch = new();

    public ResumeTests()
    {
        scratch.Write("town.yaml", Towns.Yaml(1, 300));
        scratch.Write("study.yaml", """
            population: town.yaml
            disease: { transmissibility: 2e-4, states: { ill: { days: 3, infectivity: 1, symptomatic: true, next: well }, well: {} } }
            days: 15
            replicates: 4
            daily: full
            initial: [{ count: 5 }]
            ode: { groups: [kind] }
            sweep: { cases: { set: initial.1.count, values: [5, 9] } }
            scenarios:
              open: {}
              isolating: { interventions: [{ type: isolate, on: symptoms, for_days: 2, compliance: 0.5 }] }
            """);
    }

    private RunOptions Options => new() { Cache = new PopulationCache(scratch["cache"]) };

    private string Journal => Directory.GetFiles(scratch["out/saved-runs"], "*.runs", SearchOption.AllDirectories).Single();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Stopped_run_goes_on_and_gives_the_same_bytes()
    {
        using var stop = new CancellationTokenSource();
        var halfway = new RunOptions { Cache = Options.Cache, Threads = 1, Progress = new Watcher(stop) };
        Assert.ThrowsAny<OperationCanceledException>(() => Load().Run(scratch["out"], halfway, stop.Token));
        Assert.False(File.Exists(scratch["out/outcomes.csv"]));

        Assert.InRange(Load().Run(scratch["out"], Options).Manifest.RunsReused, 4, 15);
        AssertSameAsFresh();
    }

    [Theory]
    [InlineData(0.0, false)]
    [InlineData(0.5, false)]
    [InlineData(0.999, false)]
    [InlineData(0.5, true)]
    public void Record_that_was_cut_short_or_damaged_is_made_again(double kept, bool flipsAByte)
    {
        Load().Run(scratch["out"], Options);
        var bytes = File.ReadAllBytes(Journal);
        var at = (int)(kept * bytes.Length);
        File.WriteAllBytes(Journal, flipsAByte ? [.. bytes[..at], (byte)~bytes[at], .. bytes[(at + 1)..]] : bytes[..at]);

        Assert.InRange(Load().Run(scratch["out"], Options).Manifest.RunsReused, (int)(kept * 10), 15);
        AssertSameAsFresh();
    }

    [Fact]
    public void More_replicates_and_scenarios_add_only_the_missing_runs_and_fewer_need_force()
    {
        Load(replicates: 3, scenarios: ["isolating"]).Run(scratch["out"], Options);

        Assert.Equal(6, Load().Run(scratch["out"], Options).Manifest.RunsReused);
        AssertSameAsFresh();
        Assert.Contains("more replicates", Assert.Throws<InputException>(() => Load(replicates: 2).Run(scratch["out"], Options)).Message);
    }

    [Fact]
    public void Shards_in_any_order_merge_to_the_same_bytes_but_only_when_all_are_there()
    {
        Assert.Equal(5, StudyRun.ExecuteShard(Load(), new(3, 3), scratch["out"], Options, default));
        Assert.Equal(6, StudyRun.ExecuteShard(Load(), new(1, 3), scratch["out"], Options, default));
        Assert.Contains("5 of 16 runs are missing",
            Assert.Throws<InputException>(() => StudyRun.Execute(Load(), scratch["out"], Options, default, onlyMerges: true)).Message);
        Assert.Equal(5, StudyRun.ExecuteShard(Load(), new(1, 1), scratch["out"], Options, default));

        var job = StudyJob.Read(scratch["out"]);
        StudyRun.Execute(Study.Load(job.Study, job.Options), scratch["out"], Options, default, onlyMerges: true);
        AssertSameAsFresh();
    }

    [Fact]
    public void Changed_study_or_input_is_never_mixed_with_saved_runs()
    {
        StudyRun.ExecuteShard(Load(), new(1, 2), scratch["out"], Options, default);
        scratch.Write("town.yaml", Towns.Yaml(2, 300));

        Assert.Contains("unfinished run of a different study",
            Assert.Throws<InputException>(() => Load().Run(scratch["out"], Options)).Message);
        Assert.Equal(0, Load().Run(scratch["out"], new() { Cache = Options.Cache, Force = true }).Manifest.RunsReused);
        Assert.Single(Directory.GetDirectories(scratch["out/saved-runs"]));
        AssertSameAsFresh();
    }

    [Fact]
    public void Two_runs_cannot_write_one_folder()
    {
        using var first = new StagedFolder(scratch["out"]);

        Assert.Contains("another job is writing", Assert.Throws<InputException>(() => Load().Run(scratch["out"], Options)).Message);
    }

    [Fact]
    public void One_replicate_is_the_same_on_any_number_of_threads()
    {
        var world = new World(Towns.Generate(1, 12_000), new InputFiles());
        var model = Runs.Model(
            world,
            "days: 4\ndisease: { transmissibility: 1e-4, states: { ill: { infectivity: 1 } } }\ninitial: [{ count: 5000 }]",
            "interventions: [{ type: close, where: { type: school } }, { type: close, where: { tag: big-museum }, instead: similar-place }]");
        var alone = model.Run().Rows("infections");
        world.ThreadsInRun = 3;

        Assert.Equal(alone, model.Run().Rows("infections"));
    }

    private Study Load(int? replicates = null, string[]? scenarios = null) =>
        Study.Load(scratch["study.yaml"], new() { Replicates = replicates, Scenarios = scenarios ?? [], ListsInfections = true });

    private void AssertSameAsFresh()
    {
        var fresh = Load().Run(scratch["fresh"], Options).Manifest.Files;

        Assert.Contains("ode_fit.csv", fresh);
        Assert.All(fresh, file => Assert.Equal(File.ReadAllText(scratch[$"fresh/{file}"]), File.ReadAllText(scratch[$"out/{file}"])));
    }

    private sealed class Watcher(CancellationTokenSource stop) : IProgress<StudyProgress>
    {
        public void Report(StudyProgress value)
        {
            if (value is { Stage: "Simulation", ShareDone: >= 0.25 })
            {
                stop.Cancel();
            }
        }
    }
}
