using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Storage;

namespace AgentEpi.Synthesis;

/// <summary>Generated populations on disk, named by a hash of their inputs and of the generator. Deleting any of them is safe.</summary>
internal sealed class PopulationCache(string folder)
{
    /// <summary>The oldest entries are dropped to stay under this; the newest is always kept.</summary>
    private const long MostBytes = 4L << 30;

    /// <summary>The folder in <c>AGENTEPI_CACHE</c>, or else one among the user's application data.</summary>
    public static PopulationCache Default => new(Environment.GetEnvironmentVariable("AGENTEPI_CACHE") is { Length: > 0 } chosen
        ? chosen
        : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData,
        Environment.SpecialFolderOption.DoNotVerify), "agentepi", "cache"));

    /// <summary>A cache that is damaged or cannot be written costs time, and is no error.</summary>
    public Population Get(string inputsHash, Func<Population> generate, InputFiles inputs)
    {
        // The module's id changes with any change to the code, so an edited generator can never be served a stale city.
        var generator = $"{Recipe.GeneratorVersion} {typeof(Recipe).Module.ModuleVersionId}";
        var path = Path.Combine(folder, $"{InputFiles.HashOf($"{inputsHash} {generator}")[..32]}.population");
        try
        {
            if (File.Exists(path))
            {
                return PopulationStore.Read(path);
            }
        }
        catch (Exception fault) when (fault is InputException or IOException or UnauthorizedAccessException)
        {
            inputs.Warn($"The cached population could not be read, so it was generated again. {fault.Message}");
        }

        var population = generate();
        try
        {
            Directory.CreateDirectory(folder);
            PopulationStore.Write(population, path);
            DropOldest();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            inputs.Warn($"The population could not be cached. Set AGENTEPI_CACHE to a folder with room. {fault.Message}");
        }

        return population;
    }

    private void DropOldest()
    {
        long bytes = 0;
        foreach (var (index, file) in new DirectoryInfo(folder).GetFiles("*.population").OrderByDescending(file => file.LastWriteTimeUtc)
            .Index())
        {
            if ((bytes += file.Length) > MostBytes && index > 0)
            {
                file.Delete();
            }
        }
    }
}
