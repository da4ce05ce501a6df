using AgentEpi.Files;

namespace AgentEpi.Results;

/// <summary>A folder of finished results.</summary>
public sealed class StudyResults
{
    private static readonly Dictionary<string, string> NoPoint = [];

    private readonly Lazy<OrderedDictionary<(string Point, string Scenario, string Group, string Outcome), List<double>>> outcomes;

    private StudyResults(string folder)
    {
        (Folder, Manifest, outcomes) = (Path.GetFullPath(folder), Manifest.Read(folder), new(ReadOutcomes));
        var grid = SweepGrid.Of(Manifest);
        Points = [.. Enumerable.Range(0, grid.Count).Select(point =>
            new OrderedDictionary<string, string>(
                grid.Names.Zip(grid.CellsOf(point), (name, value) => KeyValuePair.Create(name, value.ToString()))))];
    }

    /// <summary>The folder's full path.</summary>
    public string Folder { get; }

    /// <summary>The scenarios that were run, in order.</summary>
    public IReadOnlyList<string> Scenarios => Manifest.Scenarios;

    /// <summary>
    /// The points of the sweep in order, each with a value for every short name. Without a sweep there is one, which is empty.
    /// </summary>
    public IReadOnlyList<IReadOnlyDictionary<string, string>> Points { get; }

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
    /// <exception cref="InvalidOperationException">The results are those of a sweep, so a point must be named.</exception>
    public IReadOnlyList<double> Outcome(string scenario, string group, string outcome) => Outcome(scenario, group, outcome, NoPoint);

    /// <summary>One outcome at one of the <see cref="Points"/>, for each replicate in order.</summary>
    /// <exception cref="KeyNotFoundException">The results have no such scenario, group, outcome or point.</exception>
    /// <exception cref="InvalidOperationException">The point's names are not those of the sweep.</exception>
    public IReadOnlyList<double> Outcome(string scenario, string group, string outcome, IReadOnlyDictionary<string, string> point) =>
        Find(scenario, group, outcome, point) ?? throw new KeyNotFoundException(
            $"The results have no \"{outcome}\" for \"{group}\" in \"{scenario}\"{string.Concat(point.Select(each => $", {each.Key} = {each.Value}"))}.");

    internal IReadOnlyList<double>? Find(string scenario, string group, string outcome, IReadOnlyDictionary<string, string>? point = null)
    {
        point ??= NoPoint;
        return point.Count == Manifest.Sweep.Count && Manifest.Sweep.Keys.All(point.ContainsKey)
            ? outcomes.Value.GetValueOrDefault((KeyOf(Manifest.Sweep.Keys.Select(name => point[name])), scenario, group, outcome))
            : throw new InvalidOperationException(
                $"These results sweep [{string.Join(", ", Manifest.Sweep.Keys)}]. Pass one of their {nameof(Points)}.");
    }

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

    private static string KeyOf(IEnumerable<string> values) => string.Join('\0', values);

    private OrderedDictionary<(string, string, string, string), List<double>> ReadOutcomes()
    {
        OrderedDictionary<(string, string, string, string), List<double>> found = [];
        using var table = new InputFiles().Table(Path.Combine(Folder, "outcomes.csv"), "scenario", "group", "outcome", "value");
        var (scenario, group, outcome, value) = (table.Column("scenario"), table.Column("group"), table.Column("outcome"),
            table.Column("value"));
        var swept = Manifest.Sweep.Keys.Select(name => table.Column(Spelling.Header(name))).ToList();
        while (table.Read())
        {
            var key = (KeyOf(swept.Select(table.Cell)), table.Text(scenario), table.Text(group), table.Text(outcome));
            found.TryAdd(key, []);
            found[key].Add(table.Number(value));
        }

        return found;
    }
}
