using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Storage;
using AgentEpi.Synthesis.Imports;

namespace AgentEpi.Synthesis;

/// <summary>Gets a population from whatever a path leads to: a recipe, plain tables, or a generated population.</summary>
public static class PopulationSource
{
    private const string RecipeName = "recipe.yaml";

    /// <summary>For each person. Washington's one repeated day takes about 280, and a week more.</summary>
    private const double LeastBytesToGenerate = 220;

    /// <summary>Reads the population, generating it first if the path leads to a recipe that is not in the cache.</summary>
    /// <param name="path">A folder, a recipe file, or a stored population.</param>
    /// <param name="scale">The size of the city as a multiple of the recipe's. Only a recipe can be scaled.</param>
    /// <exception cref="InputException">A file is missing or faulty.</exception>
    public static Population Load(string path, double scale = 1, CancellationToken cancellation = default) =>
        Load(path, scale, new InputFiles(), PopulationCache.Default, progress: null, cancellation);

    /// <param name="cache">Null to generate afresh and store nothing.</param>
    /// <param name="progress">The share done, reported only while generating.</param>
    /// <param name="careChanges">A scenario's changes to the roster and the visiting rule of the recipe's care homes.</param>
    internal static Population Load(
        string path, double scale, InputFiles inputs, PopulationCache? cache, IProgress<double>? progress, CancellationToken cancellation,
        Setting? careChanges = null)
    {
        var own = new InputFiles();
        var population = RecipeAt(path) is { } recipeFile ? Generate(Extension.Read(recipeFile, own))
            : careChanges is null ? ReadAsItIs(path, scale, own)
            : throw careChanges.Error("this population is already made, so its care homes cannot change. Name its recipe instead.");
        inputs.Include(own);
        foreach (var warning in population.Warnings)
        {
            inputs.Warn(warning);
        }

        return population;

        Population Generate(Setting root)
        {
            if (root[Additions.Key] is { } start)
            {
                return RecipeAt(start.ExistingPath()) is null
                    ? Additions.Apply(root, ReadAsItIs(start.ExistingPath(), scale, own), own, careChanges, cancellation)
                    : throw start.Error("this is a recipe, but a population that is already made is needed. Write \"extends\" instead.");
            }

            var recipe = Recipe.Read(root, own, scale);
            var people = recipe.Residents.ByZone.Sum(count => (double)count);
            MemoryBudget.Require(
                LeastBytesToGenerate * people, root.Location, $"generating {people:N0} people",
                    "Use a smaller --scale, or a larger machine.");
            var careHomes = recipe.CareHomes?.With(careChanges);
            if (careHomes is null && careChanges is not null)
            {
                throw careChanges.Error($"the recipe {Location.Shorten(path)} has no \"care_homes\" to change. Add them there.");
            }

            // The town is cached without its care homes, so that every roster starts from the same one.
            var town = cache is null
                ? recipe.Generate(progress, cancellation)
                : cache.Get($"{own.CombinedHash} {Numbers.Format(scale)}", () => recipe.Generate(progress, cancellation), inputs);
            return careHomes?.AddTo(town, cancellation) ?? town;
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
