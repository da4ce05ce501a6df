using System.Text.Json;
using AgentEpi.Results;
using AgentEpi.Results.Saved;

namespace AgentEpi.Cli.Slurm;

/// <summary>The jobs last submitted for a results folder.</summary>
/// <param name="Shards">The number of parts into which the runs were cut.</param>
/// <param name="Jobs">The array of tasks, if any runs were missing, and then the merge.</param>
internal sealed record Submission(int Shards, IReadOnlyList<string> Jobs)
{
    public int Format { get; init; } = 1;

    /// <summary>Where the scripts, the logs and the cached population lie.</summary>
    public static string FolderIn(string results) => Path.GetFullPath(Path.Combine(results, SavedRuns.FolderName, "slurm"));

    /// <summary>Null when there is no readable record.</summary>
    public static Submission? Read(string results)
    {
        try
        {
            return File.Exists(PathIn(results)) && JsonSerializer.Deserialize<Submission>(File.ReadAllText(PathIn(results)), Manifest.Json)
                is { Shards: > 0, Jobs: not null } submission ? submission : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public void Write(string results) => File.WriteAllText(PathIn(results), JsonSerializer.Serialize(this, Manifest.Json));

    private static string PathIn(string results) => Path.Combine(FolderIn(results), "submission.json");
}
