namespace AgentEpi.Tests.Support;

/// <summary>Finds the files that ship in the checkout.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string File(string relativePath) => Path.Combine(Root, relativePath);

    /// <summary>A file of the outside reference data kept beside the checkout. Skips the test where it is absent.</summary>
    public static string Outside(string relativePath)
    {
        var path = Path.GetFullPath(Path.Combine(Root, "..", "shared", relativePath));
        Assert.SkipUnless(Path.Exists(path), $"The outside reference data {relativePath} is not on this machine.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = AppContext.BaseDirectory;
        while (!Path.Exists(Path.Combine(folder, "AgentEpi.sln")))
        {
            folder = Path.GetDirectoryName(folder) ?? throw new InvalidOperationException("The tests run inside the checkout.");
        }

        return folder;
    }
}
