using System.Text.Json;
using System.Text.Json.Nodes;
using AgentEpi.Files;
using AgentEpi.Results;
using AgentEpi.Studies.Surveys;

namespace AgentEpi.Studies.Calibration;

/// <summary>
/// The output folder of a command such as <c>calibrate</c>. The same job may write it again; any other needs <c>--force</c>.
/// </summary>
internal sealed class RecordedFolder : IDisposable
{
    private readonly SurveyFolder folder;
    private readonly string[] names;
    private readonly bool force;

    /// <param name="names">Every file that the command can write, its JSON record first.</param>
    public RecordedFolder(string path, bool force, string[] names) =>
        (folder, this.names, this.force) = (new(path, force: true, names), names, force);

    public StagedFolder Staged => folder.Staged;

    /// <summary>To be called once all input files are read.</summary>
    /// <param name="flags">Whatever else decides the results.</param>
    /// <returns>A hash of all that decides the results. The study file counts by its settings, since its comments do not matter.</returns>
    public string Guard(Study study, params string[] flags)
    {
        var hash = InputFiles.HashOf(string.Join(
            ' ', [EarlierResults.HashOf(study), $"{study.Options.Replicates}", .. study.Scenarios, .. flags,
                .. study.Inputs.Hashes.Values.Skip(1)]));
        var (place, paths) = (new Location(Staged.Folder), names.Select(name => Path.Combine(Staged.Folder, name)).ToList());
        if (paths.Find(study.Inputs.Hashes.ContainsKey) is { } input)
        {
            throw place.Error(
                $"the results would replace {Path.GetFileName(input)}, which the study reads. Choose another folder with --out.");
        }

        var isTaken = paths.Append(Path.Combine(Staged.Folder, Manifest.FileName)).Any(File.Exists);
        return isTaken && !force && HashIn(paths[0]) != hash
            ? throw place.Error(
                "this folder holds the results of a different study or command. Choose another with --out, or pass --force.")
            : hash;
    }

    public void Commit<TRecord>(TRecord record, IEnumerable<ResultTable> tables, CancellationToken cancellation)
    {
        using (var writer = new ResultWriter(Staged.Staging, []))
        {
            foreach (var table in tables)
            {
                writer.Append([], table);
            }
        }

        folder.Commit(record, cancellation);
    }

    public void Dispose() => folder.Dispose();

    private static string? HashIn(string record)
    {
        try
        {
            return File.Exists(record) ? (JsonNode.Parse(new InputFiles().Text(record)) as JsonObject)?["study_hash"]?.ToString() : null;
        }
        catch (Exception fault) when (fault is JsonException or InputException or ArgumentException)
        {
            return null;
        }
    }
}
