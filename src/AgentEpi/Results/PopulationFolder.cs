using System.Text.Json;
using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Storage;

namespace AgentEpi.Results;

/// <summary>A folder that is to hold one population. One that is there already is replaced only on request, and then whole.</summary>
internal sealed class PopulationFolder : IDisposable
{
    private static readonly string[] OwnFiles =
    [
        PopulationStore.FileName, "people.csv", "places.csv", "visits.csv", "contacts.csv", "choices.csv", "zones.csv", "roster.csv",
        PopulationRecord.FileName, .. PopulationPortrait.FileNames,
    ];

    private readonly StagedFolder staged;

    public PopulationFolder(string path, bool force)
    {
        var location = new Location(Path.GetFullPath(path));
        if (File.Exists(Path.Combine(path, "recipe.yaml")))
        {
            throw location.Error("this folder holds a recipe, whose tables could be overwritten. Choose another with --out.");
        }

        if (!force && Array.Find(OwnFiles, name => File.Exists(Path.Combine(path, name))) is { } found)
        {
            throw location.Error(
                $"this folder holds {found} already. Choose another with --out, or pass --force to replace the population.");
        }

        staged = new StagedFolder(path);
    }

    public string Folder => staged.Folder;

    /// <summary>Where files are written until <see cref="Commit"/>.</summary>
    public string Staging => staged.Staging;

    public void Write(Population population, bool asTables, string? command, IReadOnlyList<string> warnings)
    {
        if (asTables)
        {
            PlainTables.Write(population, Staging);
        }
        else
        {
            PopulationStore.Write(population, staged.NewFile(PopulationStore.FileName));
            population.Details.GetValueOrDefault(Population.RosterTable)?.WriteCsv(staged.NewFile("roster.csv"));
        }

        PopulationPortrait.Write(population, Staging);
        var kinds = population.People.Kinds;
        var people = new OrderedDictionary<string, int>(Enumerable.Range(0, kinds.Count).CountBy(kinds.Text));
        File.WriteAllText(
            staged.NewFile(PopulationRecord.FileName),
            JsonSerializer.Serialize(new PopulationRecord(command, people, warnings, staged.Names()), Manifest.Json) + "\n");
    }

    public void Commit() => staged.Commit(OwnFiles);

    public void Dispose() => staged.Dispose();
}
