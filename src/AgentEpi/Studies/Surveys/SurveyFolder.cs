using System.Text.Json;
using AgentEpi.Files;

namespace AgentEpi.Studies.Surveys;

/// <summary>
/// The output folder of <c>contacts</c> or <c>tree</c>. Earlier files are replaced only on request, and then all together.
/// </summary>
internal sealed class SurveyFolder : IDisposable
{
    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
        NewLine = "\n",
        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly string[] names;

    /// <param name="names">Every file that the command can write, its JSON record first.</param>
    public SurveyFolder(string path, bool force, string[] names)
    {
        (Staged, this.names) = (new(path), names);
        if (!force && names.FirstOrDefault(name => File.Exists(Path.Combine(Staged.Folder, name))) is { } earlier)
        {
            Staged.Dispose();
            throw new Location(Staged.Folder)
                .Error($"this folder holds {earlier} already. Choose another with --out, or pass --force to replace it.");
        }
    }

    public StagedFolder Staged { get; }

    /// <summary>Writes the record of what was done, and moves the files in.</summary>
    public void Commit<TRecord>(TRecord record, CancellationToken cancellation)
    {
        File.WriteAllText(Staged.NewFile(names[0]), JsonSerializer.Serialize(record, Json) + "\n");
        cancellation.ThrowIfCancellationRequested();
        Staged.Commit(names);
    }

    public void Dispose() => Staged.Dispose();
}
