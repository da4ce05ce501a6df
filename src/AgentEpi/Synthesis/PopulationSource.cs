using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Storage;

namespace AgentEpi.Synthesis;

/// <summary>Gets a population from whatever a path leads to: a recipe, plain tables, or a generated population.</summary>
public static class PopulationSource
{
    private const string RecipeName = "recipe.yaml";

    /// <summary>Reads the population, generating it first if the path leads to a recipe that is not in the cache.</summary>
    /// <param name="path">A folder, a recipe file, or a stored population.</param>
    /// <param name="scale">The size of the city as a multiple of the recipe's. Only a recipe can be scaled.</param>
    /// <exception cref="InputException">A file is missing or faulty.</exception>
    public static Population Load(string path, double scale = 1, CancellationToken cancellation = default) =>
        Load(path, scale, new InputFiles(), PopulationCache.Default, progress: null, cancellation);

    /// <param name="cache">Null to generate afresh and store nothing.</param>
    /// <param name="progress">The share done, reported only while generating.</param>
    internal static Population Load(
        string path, double scale, InputFiles inputs, PopulationCache? cache, IProgress<double>? progress, CancellationToken cancellation)
    {
        var own = new InputFiles();
        var population = RecipeAt(path) is { } recipeFile ? Generate(Extension.Read(recipeFile, own)) : ReadAsItIs(path, scale, own);
        inputs.Include(own);
        foreach (var warning in population.Warnings)
        {
            inputs.Warn(warning);
        }

        return population;

        Population Generate(Setting root)
        {
            var recipe = Recipe.Read(root, own, scale);
            return cache is null
                ? recipe.Generate(progress, cancellation)
                : cache.Get($"{own.CombinedHash} {Numbers.Format(scale)}", () => recipe.Generate(progress, cancellation), inputs);
        }
    }

    private static string? RecipeAt(string path) =>
        Directory.Exists(path) ? (File.Exists(Path.Combine(path, RecipeName)) ? Path.Combine(path, RecipeName) : null)
        : Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml" ? path
        : null;

    private static Population ReadAsItIs(string path, double scale, InputFiles inputs)
    {
        var location = new Location(Path.GetFullPath(path));
        var stored = Directory.Exists(path) ? Path.Combine(path, PopulationStore.FileName) : path;
        var hasTables = Directory.Exists(path) && PlainTables.AreIn(path);
        if (!hasTables && !File.Exists(stored))
        {
            throw location.Error(Directory.Exists(path)
                ? $"this folder holds no population. It needs {RecipeName}, people.csv or {PopulationStore.FileName}."
                : "there is no such file or folder.");
        }

        // Tables win over a stored form beside them, since the user may have edited them.
        return scale != 1 ? throw location.Error("only a recipe can be scaled, but this population is already made. Leave the scale out.")
            : hasTables ? PlainTables.Read(path, inputs)
            : PopulationStore.Read(inputs.Note(stored));
    }
}
