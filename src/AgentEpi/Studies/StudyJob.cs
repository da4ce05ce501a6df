using System.Text.Json;
using AgentEpi.Files;
using AgentEpi.Results;
using AgentEpi.Results.Saved;

namespace AgentEpi.Studies;

/// <summary>
/// <c>saved-runs/job.json</c>: the study and flags that shards were run with, so that the folder alone is enough to merge them.
/// </summary>
/// <param name="Study">The study file's full path.</param>
/// <param name="Directory">The working folder, from which paths in <c>--set</c> count.</param>
internal sealed record StudyJob(string Study, string Directory, StudyOptions Options)
{
    public int Format { get; init; } = 1;

    public static StudyJob Read(string results)
    {
        var path = PathIn(results);
        try
        {
            return File.Exists(path) && JsonSerializer.Deserialize<StudyJob>(new InputFiles().Text(path),
                Manifest.Json) is { Format: 1, Study: not null, Directory: not null, Options: not null } job
                ? job
                : throw new Location(Path.GetFullPath(results))
                .Error("this folder holds no shards. Give the study file, with the flags that it was run with.");
        }
        catch (JsonException)
        {
            throw new Location(path).Error("the file is damaged. Give the study file, with the flags that it was run with.");
        }
    }

    /// <summary>Many shards write it at once, so it is moved into place whole.</summary>
    public void Write(string results)
    {
        var draft = $"{PathIn(results)}.{Path.GetRandomFileName()}";
        File.WriteAllText(draft, JsonSerializer.Serialize(this, Manifest.Json));
        File.Move(draft, PathIn(results), overwrite: true);
    }

    private static string PathIn(string results) => Path.GetFullPath(Path.Combine(results, SavedRuns.FolderName, "job.json"));
}
