using AgentEpi.Files;
using AgentEpi.Results;
using AgentEpi.Results.Saved;

namespace AgentEpi.Studies;

/// <summary>A study with its populations loaded, every point of it checked, and the runs that a folder has of it already.</summary>
internal sealed class PreparedStudy : IDisposable
{
    private readonly Study study;
    private readonly Workspace workspace;

    /// <exception cref="InputException">The study is faulty, or the folder holds the results or runs of another.</exception>
    public PreparedStudy(Study study, string folder, Workspace workspace)
    {
        (this.study, this.workspace, Earlier) = (study, workspace, EarlierResults.In(folder, workspace.Options.Force));
        Earlier.Guard(study);
        FirstModels = Prepare(0);

        // Some faults show only against the population. Find those of every point now, but keep no more models than are needed.
        for (var point = 1; point < study.Plan.Sweep.Count; point++)
        {
            Prepare(point);
        }

        Earlier.GuardInputs(study);
        Saved = new SavedRuns(folder, Fingerprint(), study.Plan);
        Earlier.GuardUnfinished(Saved);
    }

    public EarlierResults Earlier { get; }

    public SavedRuns Saved { get; }

    /// <summary>The model of each scenario at the first point of the sweep.</summary>
    public List<IModel> FirstModels { get; }

    /// <summary>The positions of the runs that are not saved yet.</summary>
    public IEnumerable<long> Missing()
    {
        for (long position = 0; position < study.Plan.RunCount; position++)
        {
            if (!Saved.Has(study.Plan.RunAt(position)))
            {
                yield return position;
            }
        }
    }

    /// <summary>The results of some runs in the plan's order: read if they were saved, and otherwise made and saved.</summary>
    public IEnumerable<(RunId Run, IModel Model, RunResult Result)> Results(Func<RunId, bool> includes)
    {
        var (progress, threads) = (workspace.Stage("Simulation"), workspace.Options.Threads);
        double done = 0, total = Missing().LongCount(position => includes(study.Plan.RunAt(position)));
        workspace.ShareThreadsAmong(total);
        var jobs =
            from point in Enumerable.Range(0, study.Plan.Sweep.Count)
            from scenario in (point == 0 ? FirstModels : Prepare(point)).Index()
            from replicate in Enumerable.Range(1, study.Replicates)
            let run = new RunId(point, scenario.Index, replicate)
            where includes(run)
            select (Run: run, Model: scenario.Item);
        progress.Report(0);
        foreach (var (job, result) in InOrder.Run(jobs, (job, stop) => Saved.Find(job.Run) ?? Make(job.Run, job.Model, stop), threads,
            workspace.Cancellation))
        {
            yield return (job.Run, job.Model, result);
            progress.Report(total == 0 ? 0 : (done += Saved.Has(job.Run) ? 0 : 1) / total);
        }

        progress.Report(1);
    }

    public void Dispose() => Saved.Dispose();

    private RunResult Make(RunId run, IModel model, CancellationToken stop)
    {
        var result = study.Sweep.Naming(run.Point, () => model.Run(run.Replicate, stop));

        // Nothing tells whether the code of a library user's intervention has changed, so such runs are never used again.
        if (study.Options.InterventionTypes.Count == 0)
        {
            Saved.Save(run, result);
        }

        return result;
    }

    private List<IModel> Prepare(int point)
    {
        workspace.Cancellation.ThrowIfCancellationRequested();
        var scenarios = study.SelectedAt(point);
        return study.Sweep.Naming(point, () => scenarios.Select(scenario => scenario.Prepare(workspace)).ToList());
    }

    /// <summary>A hash of all that decides what a run gives: the settings, the input files, and this very build of the library.</summary>
    private string Fingerprint() => InputFiles.HashOf(string.Join(' ',
    [
        EarlierResults.HashOf(study, withReplicates: false),
        $"{typeof(Study).Module.ModuleVersionId} {study.Options.ListsInfections} {study.Options.InterventionTypes.Count}",
        .. study.Inputs.Hashes.Values.Skip(1),
    ]))[..16];
}
