using AgentEpi.Files;

namespace AgentEpi.Results;

/// <summary>A folder of finished results.</summary>
public sealed class StudyResults
{
    private readonly Lazy<OrderedDictionary<(string Scenario, string Group, string Outcome), List<double>>> outcomes;

    private StudyResults(string folder) => (Folder, Manifest, outcomes) = (Path.GetFullPath(folder), Manifest.Read(folder), new(ReadOutcomes));

    /// <summary>The folder's full path.</summary>
    public string Folder { get; }

    /// <summary>The scenarios that were run, in order.</summary>
    public IReadOnlyList<string> Scenarios => Manifest.Scenarios;

    /// <summary>The reported groups of people.</summary>
    public IReadOnlyList<string> Groups => [.. outcomes.Value.Keys.Select(key => key.Group).Distinct()];

    /// <summary>What the run found doubtful in its input, such as a selector that matched nobody.</summary>
    public IReadOnlyList<string> Warnings => Manifest.Warnings;

    internal Manifest Manifest { get; }

    /// <summary>Opens the results in a folder.</summary>
    /// <exception cref="InputException">The folder holds no results that this version can read.</exception>
    public static StudyResults Open(string folder) => new(folder);

    /// <summary>One outcome, such as <c>attack_rate</c>, for each replicate in order.</summary>
    /// <exception cref="KeyNotFoundException">The results have no such scenario, group or outcome.</exception>
    public IReadOnlyList<double> Outcome(string scenario, string group, string outcome) =>
        Find(scenario, group, outcome) ?? throw new KeyNotFoundException($"The results have no \"{outcome}\" for \"{group}\" in \"{scenario}\".");

    internal IReadOnlyList<double>? Find(string scenario, string group, string outcome) => outcomes.Value.GetValueOrDefault((scenario, group, outcome));

    /// <summary>Streams the rows of a table, by its name without an ending. A table that the run did not write has none.</summary>
    internal IEnumerable<ResultRow> Rows(string name)
    {
        if (!Manifest.Files.Contains($"{name}.csv"))
        {
            yield break;
        }

        using var table = new InputFiles().Table(Path.Combine(Folder, $"{name}.csv"));
        var columns = new OrderedDictionary<string, int>(table.Header.Select((column, index) => KeyValuePair.Create(column, index)));
        while (table.Read())
        {
            yield return new(columns, [.. Enumerable.Range(0, columns.Count).Select(table.Cell)]);
        }
    }

    private OrderedDictionary<(string, string, string), List<double>> ReadOutcomes()
    {
        OrderedDictionary<(string, string, string), List<double>> found = [];
        using var table = new InputFiles().Table(Path.Combine(Folder, "outcomes.csv"), "scenario", "group", "outcome", "value");
        var (scenario, group, outcome, value) = (table.Column("scenario"), table.Column("group"), table.Column("outcome"), table.Column("value"));
        while (table.Read())
        {
            var key = (table.Text(scenario), table.Text(group), table.Text(outcome));
            found.TryAdd(key, []);
            found[key].Add(table.Number(value));
        }

        return found;
    }
}
