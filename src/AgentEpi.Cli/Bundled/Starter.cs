using AgentEpi.Files;

namespace AgentEpi.Cli.Bundled;

/// <summary>A starting point for a study: one of the shipped ones with every file that it needs. They all travel inside the tool.</summary>
/// <param name="Study">The shipped study that becomes study.yaml.</param>
/// <param name="Folders">The shipped folders to copy beside it.</param>
internal sealed record Starter(string Name, string Study, string[] Folders)
{
    public const string StudyName = "study.yaml";

    private const string StudySchema = "# yaml-language-server: $schema=schemas/study.json\n";

    /// <summary>The first is the default.</summary>
    public static IReadOnlyList<Starter> All { get; } =
    [
        new("city", "config/quickstart.yaml", ["config/diseases/", "populations/washington-dc/", "activity-templates/", "schemas/"]),
        new("care-home", "config/care-home-agents.yaml", ["config/diseases/", "populations/care-town/", "activity-templates/", "schemas/"]),
        new("ode", "config/ode/three-groups.yaml", ["schemas/"]),
    ];

    /// <summary>Writes the files, and returns their number. It replaces none, so either all are written or none is.</summary>
    public int WriteTo(string folder)
    {
        // A shipped study lies in config/, one level below the populations, and its copy lies beside them.
        var files = typeof(Starter).Assembly.GetManifestResourceNames()
            .Where(name => Folders.Any(shipped => Slashed(name).StartsWith(shipped, StringComparison.Ordinal)))
            .ToDictionary(name => Slashed(name).Replace("config/", "", StringComparison.Ordinal), Read);
        var study = typeof(Starter).Assembly.GetManifestResourceNames().Single(name => Slashed(name) == Study);
        files[StudyName] = StudySchema + Read(study).Replace("../populations/", "populations/", StringComparison.Ordinal);
        if (files.Keys.Order(StringComparer.Ordinal).LastOrDefault(name => Path.Exists(Path.Combine(folder, name))) is { } taken)
        {
            throw new Location(Path.GetFullPath(folder)).Error($"this folder holds {taken} already. Choose a new folder.");
        }

        using var staged = new StagedFolder(folder);
        foreach (var (name, text) in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(staged.NewFile(name))!);
            File.WriteAllText(staged.NewFile(name), text);
        }

        staged.Commit([]);
        return files.Count;
    }

    private static string Slashed(string name) => name.Replace('\\', '/');

    private static string Read(string resource)
    {
        using var reader = new StreamReader(typeof(Starter).Assembly.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd();
    }
}
