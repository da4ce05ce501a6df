using AgentEpi.Agents;
using AgentEpi.Files;
using AgentEpi.Results;
using AgentEpi.Results.Saved;

namespace AgentEpi.Studies;

/// <summary>Carries a study out, from its population to its folder of results.</summary>
internal static class StudyRun
{
    /// <summary>Makes the runs that the folder does not have yet, and writes the results of all.</summary>
    /// <param name="onlyMerges">Refuses to make any run.</param>
    public static StudyResults Execute(Study study, string path, RunOptions options, CancellationToken cancellation,
        bool onlyMerges = false)
    {
        var clock = new StageClock();
        using (var folder = new StagedFolder(path))
        using (var prepared = new PreparedStudy(study, folder.Folder, new Workspace(study.Inputs, options, cancellation)))
        {
            if (onlyMerges && prepared.Saved.Count < study.Plan.RunCount)
            {
                var first = study.Plan.RunAt(prepared.Missing().First());
                throw new Location(folder.Folder).Error(
                    $"{study.Plan.RunCount - prepared.Saved.Count:N0} of {study.Plan.RunCount:N0} runs are missing, such as replicate "
                    + $"{first.Replicate} of \"{study.Scenarios[first.Scenario]}\". Run their shards again, or finish them here with \"agentepi run\".");
            }

            var model = prepared.FirstModels[0];
            if (((model as AnalyzedModel)?.Inner ?? model) is AgentModel agents)
            {
                PopulationPortrait.Write(agents.World.Population, folder.Staging);
            }

            clock.End("population");
            using (var recorder = new StudyRecorder(folder.Staging, study.Plan, options.Threads, cancellation))
            {
                foreach (var (run, itsModel, result) in prepared.Results(_ => true))
                {
                    recorder.Add(run, result, (itsModel as AnalyzedModel)?.Analysis);
                }
            }

            if (study.Options.WritesParquet)
            {
                ParquetCopies.Write(folder.Staging, cancellation);
            }

            clock.End("simulation");
            var manifest = ManifestOf(study, options, model, clock, folder.Names()) with { RunsReused = prepared.Saved.Count };
            manifest.Write(folder.NewFile(Manifest.FileName));
            folder.Commit(prepared.Earlier.Files);
            prepared.Saved.Others.ToList().ForEach(outdated => Directory.Delete(outdated, recursive: true));
        }

        return StudyResults.Open(path);
    }

    /// <summary>Makes and saves the runs of one shard that the folder does not have yet, and returns how many that was.</summary>
    public static long ExecuteShard(Study study, Shard shard, string path, RunOptions options, CancellationToken cancellation)
    {
        var folder = Path.GetFullPath(path);
        using var prepared = new PreparedStudy(study, folder, new Workspace(study.Inputs, options, cancellation));
        using var claim = FolderLock.Take(
            Path.Combine(folder, SavedRuns.FolderName), $".shard-{shard.Number}-of-{shard.Count}", $"shard {shard} is being run already.");
        new StudyJob(study.Root.Location.Source, Environment.CurrentDirectory, study.Options).Write(folder);
        return prepared.Results(run => shard.Holds(study.Plan.PositionOf(run)) && !prepared.Saved.Has(run)).LongCount();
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
        CompareTo = new OrderedDictionary<string, string?>(
            study.Plan.Scenarios.Select(each => KeyValuePair.Create(each.Name, each.Baseline))),
        Sweep = study.Plan.Sweep.ToManifest(),
        People = first.People,
        Seconds = clock.Seconds,
        Warnings = study.Inputs.Warnings,
        Files = files,
        Inputs = study.Inputs.Hashes,
        StudyHash = EarlierResults.HashOf(study, withReplicates: false),
        Study = study.Root.ToJson(),
    };
}
