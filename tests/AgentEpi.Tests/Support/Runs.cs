using AgentEpi.Agents;
using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Storage;
using AgentEpi.Results;
using AgentEpi.Studies;

namespace AgentEpi.Tests.Support;

/// <summary>Builds small worlds and scenarios from text, and runs them in memory.</summary>
internal static class Runs
{
    /// <summary>Whoever is ill infects everyone they meet, who then stay exposed for good.</summary>
    public const string CertainDisease = "disease: { transmissibility: 10, states: { exposed: {}, ill: { infectivity: 1 } } }";

    public static Population Tables(string people, string places, string visits, string contacts = "")
    {
        using var scratch = new Scratch();
        foreach (var (name, text) in new[] { ("people", people), ("places", places), ("visits", visits), ("contacts", contacts) }.Where(
            file => file.Item2 != ""))
        {
            scratch.Write($"{name}.csv", text.Replace(" | ", "\n", StringComparison.Ordinal));
        }

        return PlainTables.Read(scratch.Folder, new InputFiles());
    }

    public static Setting Yaml(string text) => YamlReader.Read(text, "test");

    public static AgentModel Model(Population population, string study, string scenario = "") =>
        Model(new World(population, new InputFiles()), study, scenario);

    public static AgentModel Model(World world, string study, string scenario = "")
    {
        var root = Yaml(study);
        var settings = new ScenarioSettings(
            root, Yaml(scenario), root.Required("days").Integer(), root["seed"]?.Integer() ?? 1, new() { ListsInfections = true },
                world.Inputs);
        return new AgentModel(AgentStudy.ReadSettings(settings), world);
    }

    public static RunResult Run(this IModel model, int replicate = 1) => model.Run(replicate, CancellationToken.None);

    public static List<RunResult> Repeat(this IModel model,
        int replicates) => [.. Enumerable.Range(1, replicates).Select(replicate => model.Run(replicate))];

    public static double[] Series(this RunResult result, string column, string group = "all") =>
    [
        .. Enumerable.Range(0, result.Daily.Days)
            .Select(day => result.Daily[day, result.Daily.Groups.ToList().IndexOf(group)][result.Daily.Columns.ToList().IndexOf(column)]),
    ];

    /// <summary>A detail table's rows, by column name.</summary>
    public static List<Dictionary<string, string>> Rows(this RunResult result, string name)
    {
        var table = result.Details.Single(each => each.Name == name);
        return [.. table.Rows.Select(row => table.Columns.Zip(row).ToDictionary(cell => cell.First, cell => cell.Second.ToString()))];
    }

    /// <summary>Each infection as "day person place", in order.</summary>
    public static string[] Infections(
        this RunResult result) => [.. result.Rows("infections").Select(row => $"{row["day"]} {row["person_id"]} {row["place_id"]}")];

    /// <summary>Asserts that the mean of some values is within 4.5 standard errors of the expected one.</summary>
    public static void AssertMean(double expected, IEnumerable<double> values, double slack = 1e-9)
    {
        var (mean, error) = MeanAndError(values);
        Assert.InRange(mean, expected - (4.5 * error) - slack, expected + (4.5 * error) + slack);
    }

    public static (double Mean, double Error) MeanAndError(IEnumerable<double> values)
    {
        var list = values.ToList();
        var mean = list.Average();
        return (mean, Math.Sqrt(list.Sum(value => (value - mean) * (value - mean)) / (list.Count - 1) / list.Count));
    }
}
