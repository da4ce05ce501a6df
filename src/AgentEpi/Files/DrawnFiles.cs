namespace AgentEpi.Files;

/// <summary>The report and figures drawn from a folder's tables. A mark near its top tells each from a file of the user's own.</summary>
internal static class DrawnFiles
{
    public const string Report = "report.html";
    public const string Figures = "figures";
    public const string Mark = "<!-- Drawn by AgentEpi, and removed when the results beside it change. -->";

    public static bool IsMarked(string path)
    {
        using var file = new StreamReader(path);
        var top = new char[256];
        return top.AsSpan(0, file.ReadBlock(top)).Contains(Mark, StringComparison.Ordinal);
    }

    public static void RemoveFrom(string folder)
    {
        var figures = new DirectoryInfo(Path.Combine(folder, Figures));
        var drawn = (figures.Exists ? figures.GetFiles("*.svg") : []).Append(new(Path.Combine(folder, Report)));
        foreach (var file in drawn.Where(file => file.Exists && IsMarked(file.FullName)))
        {
            file.Delete();
        }

        if (figures is { Exists: true, LinkTarget: null } && !figures.EnumerateFileSystemInfos().Any())
        {
            figures.Delete();
        }
    }
}
