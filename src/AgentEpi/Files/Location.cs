namespace AgentEpi.Files;

/// <summary>A spot in the user's input.</summary>
/// <param name="Source">A file's path, or a command-line flag.</param>
/// <param name="Line">Counted from 1; 0 stands for the whole source.</param>
/// <param name="Part">The column or key on that line.</param>
internal readonly record struct Location(string Source, int Line = 0, string? Part = null)
{
    public InputException Error(string cause) => new($"{this}: {cause}");

    public override string ToString() =>
        Shorten(Source) + (Line > 0 ? $", line {Line}" : "") + (string.IsNullOrEmpty(Part) ? "" : $", {Part}");

    /// <summary>A path inside the working folder is shown relative to it.</summary>
    public static string Shorten(string path)
    {
        var relative = Path.IsPathRooted(path) ? Path.GetRelativePath(Environment.CurrentDirectory, path) : path;
        return relative.StartsWith("..", StringComparison.Ordinal) ? path : relative;
    }
}
