using System.IO.Hashing;
using System.Text;

namespace AgentEpi.Results.Saved;

/// <summary>
/// The finished runs of one study, in a results folder. They lie under a fingerprint of all that decides them, so those of a changed
/// study can never be taken for them. Any number of processes may add to them at once.
/// </summary>
internal sealed class SavedRuns : IDisposable
{
    public const string FolderName = "saved-runs";

    private readonly string folder;
    private readonly ResultPlan plan;
    private readonly ulong[] scenarios;
    private readonly string[] journals;
    private readonly Dictionary<long, (int Journal, long Offset)> found = [];
    private readonly Lazy<RunJournal> own;

    /// <summary>Finds the runs of the plan that are there now.</summary>
    public SavedRuns(string results, string fingerprint, ResultPlan plan)
    {
        (folder, this.plan) = (Path.Combine(results, FolderName, fingerprint), plan);
        scenarios = [.. plan.Scenarios.Select(scenario => XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(scenario.Name)))];
        journals = Directory.Exists(folder) ? Directory.GetFiles(folder, "*" + RunJournal.Ending) : [];
        foreach (var (journal, path) in journals.Index())
        {
            foreach (var (header, offset) in RunJournal.Scan(path))
            {
                if (Array.IndexOf(scenarios, header.Scenario) is >= 0 and var scenario && header.Replicate <= plan.Replicates)
                {
                    found[plan.PositionOf(new(header.Point, scenario, header.Replicate))] = (journal, offset);
                }
            }
        }

        own = new(() =>
        {
            Directory.CreateDirectory(folder);
            return new RunJournal(Path.Combine(folder, Path.GetFileNameWithoutExtension(Path.GetRandomFileName()) + RunJournal.Ending));
        });
    }

    /// <summary>How many runs of the plan were there when it was opened.</summary>
    public int Count => found.Count;

    /// <summary>The folders of runs with any other fingerprint.</summary>
    public IEnumerable<string> Others => Path.GetDirectoryName(folder) is var parent && Directory.Exists(parent)
        ? Directory.GetDirectories(parent).Where(other => other != folder && Directory.EnumerateFiles(other, "*" + RunJournal.Ending).Any())
        : [];

    public bool Has(RunId run) => found.ContainsKey(plan.PositionOf(run));

    public RunResult? Find(RunId run) =>
        found.TryGetValue(plan.PositionOf(run), out var at) ? RunCodec.Decode(RunJournal.Read(journals[at.Journal], at.Offset)) : null;

    /// <summary>Safe on several threads.</summary>
    public void Save(RunId run, RunResult result) =>
        own.Value.Append(run.Point, scenarios[run.Scenario], run.Replicate, RunCodec.Encode(result));

    public void Dispose()
    {
        if (own.IsValueCreated)
        {
            own.Value.Dispose();
        }
    }
}
