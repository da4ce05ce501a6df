namespace AgentEpi.Files;

/// <summary>
/// An output folder whose new files are written aside and moved in together. A job that fails or is stopped leaves what was there
/// untouched, and two jobs cannot write one folder.
/// </summary>
internal sealed class StagedFolder : IDisposable
{
    private readonly FileStream claim;
    private readonly string staging;
    private readonly bool existed;

    public StagedFolder(string path)
    {
        Folder = Path.GetFullPath(path);
        (staging, existed) = (Path.Combine(Folder, ".unfinished"), Directory.Exists(Folder));
        claim = FolderLock.Take(Folder, ".lock", "another job is writing to this folder. Wait for it, or choose another with --out.");
        RemoveStaging();
        Directory.CreateDirectory(staging);
    }

    public string Folder { get; }

    /// <summary>Where the new files are written.</summary>
    public string Staging => staging;

    public string NewFile(string name) => Path.Combine(staging, name);

    /// <summary>Moves the new files in, and removes any report of the old ones.</summary>
    /// <param name="outdated">Files of an earlier job to remove first, so that none is taken for a part of this one.</param>
    public void Commit(IEnumerable<string> outdated)
    {
        DrawnFiles.RemoveFrom(Folder);
        foreach (var file in outdated.Select(name => Path.GetFullPath(name, Folder)).Where(IsInside).Where(File.Exists))
        {
            File.Delete(file);
        }

        foreach (var name in Names())
        {
            var target = Path.Combine(Folder, name);
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Move(NewFile(name), target, overwrite: true);
        }
    }

    /// <summary>The files written so far, relative to the folder.</summary>
    public List<string> Names() =>
    [
        .. Directory.EnumerateFiles(staging, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(staging, file).Replace('\\', '/'))
            .Order(StringComparer.Ordinal),
    ];

    public void Dispose()
    {
        RemoveStaging();
        claim.Dispose();
        if (!existed && !Directory.EnumerateFileSystemEntries(Folder).Any())
        {
            Directory.Delete(Folder);
        }
    }

    private bool IsInside(string file) =>
        file.StartsWith(Folder.TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    private void RemoveStaging()
    {
        if (Directory.Exists(staging))
        {
            Directory.Delete(staging, recursive: true);
        }
    }
}
