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
            var models = study.Selected.Select(scenario => (scenario.Name, Model: scenario.Prepare(workspace))).ToList();
            earlier.GuardInputs(study);
            clock.End("population");

            Simulate(study, models, folder, workspace);
            clock.End("simulation");

            ManifestOf(study, options, models[0].Model, clock, folder.Names()).Write(folder.NewFile(Manifest.FileName));
            folder.Commit(earlier.Files);
        }

        return StudyResults.Open(path);
    }

    private static void Simulate(Study study, List<(string Name, IModel Model)> models, StagedFolder folder, Workspace workspace)
    {
        var progress = workspace.Stage("Simulation");
        var (done, total) = (0L, (double)models.Count * study.Replicates);
        var runs = models.SelectMany(scenario => Enumerable.Range(1, study.Replicates).Select(replicate => (scenario.Name, scenario.Model, Replicate: replicate)));
        using var writer = new ResultWriter(folder.Staging, ["scenario", "replicate"]);
        using var scenarioWriter = new ResultWriter(folder.Staging, ["scenario"]);
        progress.Report(0);
        foreach (var (run, result) in InOrder.Run(runs, (run, stop) => run.Model.Run(run.Replicate, stop), workspace.Options.Threads, workspace.Cancellation))
        {
            foreach (var table in (ResultTable[])[result.OutcomeTable(), result.Daily.ToTable(), .. result.Details])
            {
                writer.Append([run.Name, run.Replicate], table);
            }

            if (run.Model is AnalyzedModel { Analysis: var analysis })
            {
                analysis.Add(result);
                foreach (var table in run.Replicate == study.Replicates ? analysis.Finish(workspace.Options.Threads, workspace.Cancellation) : [])
                {
                    scenarioWriter.Append([run.Name], table);
                }
            }

            progress.Report(++done / total);
        }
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
        People = first.People,
        Seconds = clock.Seconds,
        Warnings = study.Inputs.Warnings,
        Files = files,
        Inputs = study.Inputs.Hashes,
        StudyHash = EarlierResults.HashOf(study),
        Study = study.Root.ToJson(),
    };
}
