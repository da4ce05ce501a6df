using System.Security.Cryptography;
using System.Text;

namespace AgentEpi.Files;

/// <summary>
/// The one door through which a job opens the user's files. It notes each file's SHA-256, for the manifest and the cache,
/// and collects the warnings that reading gives rise to.
/// </summary>
internal sealed class InputFiles
{
    private readonly OrderedDictionary<string, string> hashes = [];
    private readonly List<string> warnings = [];

    /// <summary>Full path and hash of each file, in the order first opened.</summary>
    public IReadOnlyDictionary<string, string> Hashes => hashes;

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>One hash of all the files' contents, wherever they lie.</summary>
    public string CombinedHash => HashOf(string.Join(' ', hashes.Values));

    public static string HashOf(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    public Setting Yaml(string path) => YamlReader.Read(TextFile.Read(Note(path), Limits.YamlBytes), Path.GetFullPath(path));

    /// <param name="required">Columns that the header must hold.</param>
    public TableReader Table(string path, params string[] required) => new(Note(path), required, Warn);

    public string Text(string path) => TextFile.Read(Note(path), Limits.TextBytes);

    /// <summary>Notes a file that the caller reads by other means, and returns its full path.</summary>
    public string Note(string path)
    {
        var full = Path.GetFullPath(path);
        if (hashes.ContainsKey(full))
        {
            return full;
        }

        if (!File.Exists(full))
        {
            throw new Location(full).Error(Directory.Exists(full) ? "this is a folder, but a file is needed." : "there is no such file.");
        }

        try
        {
            using var file = File.OpenRead(full);
            hashes[full] = Convert.ToHexStringLower(SHA256.HashData(file));
            return full;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new Location(full).Error($"the file cannot be read. {fault.Message}");
        }
    }

    public void Warn(Location where, string message) => Warn($"{where}: {message}");

    public void Warn(string message)
    {
        if (!warnings.Contains(message))
        {
            warnings.Add(message);
        }
    }

    /// <summary>Takes over the files and warnings of a part of the job that was read on its own.</summary>
    public void Include(InputFiles part)
    {
        foreach (var (path, hash) in part.hashes)
        {
            hashes[path] = hash;
        }

        part.warnings.ForEach(Warn);
    }
}
