using AgentEpi.Agents;
using AgentEpi.Files;
using AgentEpi.Results;

namespace AgentEpi.Studies;

/// <summary>Carries a study out, from its population to its folder of results.</summary>
internal static class StudyRun
{
    public static StudyResults Execute(Study study, string path, RunOptions options, CancellationToken cancellation)
    {
        var clock = new StageClock();
        using (var folder = new StagedFolder(path))
        {
            var earlier = EarlierResults.In(folder.Folder, options.Force);
            earlier.Guard(study);
            var workspace = new Workspace(study.Inputs, options, cancellation);
            var models = Prepare(study, 0, workspace);

            // Some faults show only against the population. Find those of every point now, but keep no more models than are needed.
            for (var point = 1; point < study.Plan.Sweep.Count; point++)
            {
                Prepare(study, point, workspace);
            }

            earlier.GuardInputs(study);
            if (((models[0] as AnalyzedModel)?.Inner ?? models[0]) is AgentModel agents)
            {
                PopulationPortrait.Write(agents.World.Population, folder.Staging);
            }

            clock.End("population");

            Simulate(study, models, folder, workspace);
            clock.End("simulation");

            ManifestOf(study, options, models[0], clock, folder.Names()).Write(folder.NewFile(Manifest.FileName));
            folder.Commit(earlier.Files);
        }

        return StudyResults.Open(path);
    }

    /// <summary>The model of each selected scenario at one point of the sweep.</summary>
    private static List<IModel> Prepare(Study study, int point, Workspace workspace)
    {
        workspace.Cancellation.ThrowIfCancellationRequested();
        var scenarios = study.SelectedAt(point);
        return study.Sweep.Naming(point, () => scenarios.Select(scenario => scenario.Prepare(workspace)).ToList());
    }

    private static void Simulate(Study study, List<IModel> firstModels, StagedFolder folder, Workspace workspace)
    {
        var (progress, threads, done) = (workspace.Stage("Simulation"), workspace.Options.Threads, 0.0);
        var jobs =
            from point in Enumerable.Range(0, study.Plan.Sweep.Count)
            from scenario in (point == 0 ? firstModels : Prepare(study, point, workspace)).Index()
            from replicate in Enumerable.Range(1, study.Replicates)
            select (Run: new RunId(point, scenario.Index, replicate), Model: scenario.Item);
        using var recorder = new StudyRecorder(folder.Staging, study.Plan, threads, workspace.Cancellation);
        progress.Report(0);
        foreach (var (job, result) in InOrder.Run(jobs, Run, threads, workspace.Cancellation))
        {
            recorder.Add(job.Run, result, (job.Model as AnalyzedModel)?.Analysis);
            progress.Report(++done / study.Plan.RunCount);
        }

        RunResult Run((RunId Run, IModel Model) job, CancellationToken stop) =>
            study.Sweep.Naming(job.Run.Point, () => job.Model.Run(job.Run.Replicate, stop));
    }

    private static Manifest ManifestOf(Study study, RunOptions options, IModel first, StageClock clock, List<string> files) => new()
    {
        Name = study.Name,
        Model = study.Kind.Name,
        Command = options.Command,
        Seed = study.Seed,
        Days = study.Days,
        Replicates = study.Replicates,
        Scenarios = study.Scenarios,
        CompareTo = new OrderedDictionary<string, string?>(study.Plan.Scenarios.Select(each => KeyValuePair.Create(each.Name, each.Baseline))),
        Sweep = study.Plan.Sweep.ToManifest(),
        People = first.People,
        Seconds = clock.Seconds,
        Warnings = study.Inputs.Warnings,
        Files = files,
        Inputs = study.Inputs.Hashes,
        StudyHash = EarlierResults.HashOf(study),
        Study = study.Root.ToJson(),
    };
}
