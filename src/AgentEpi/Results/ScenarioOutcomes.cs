namespace AgentEpi.Results;

/// <summary>The outcomes of every replicate of one scenario, at one point of a sweep.</summary>
internal sealed class ScenarioOutcomes(string name, string? baseline, int replicates)
{
    private readonly OrderedDictionary<(string Group, string Outcome), double[]> values = [];
    private readonly bool[] diedOut = new bool[replicates];

    public string Name => name;

    /// <summary>The scenario to measure this one against, if any.</summary>
    public string? Baseline => baseline;

    public IReadOnlyList<bool> DiedOut => diedOut;

    public IEnumerable<(string Group, string Outcome)> Keys => values.Keys;

    /// <summary>One value for each replicate, which is NaN if it gave none. Empty for an outcome that the scenario lacks.</summary>
    public IReadOnlyList<double> this[(string Group, string Outcome) key] => values.GetValueOrDefault(key) ?? [];

    public void Add(int replicate, IEnumerable<Outcome> outcomes, bool hasDiedOut)
    {
        diedOut[replicate - 1] = hasDiedOut;
        foreach (var outcome in outcomes)
        {
            if (!values.TryGetValue((outcome.Group, outcome.Name), out var series))
            {
                values[(outcome.Group, outcome.Name)] = series = [.. Enumerable.Repeat(double.NaN, replicates)];
            }

            series[replicate - 1] = outcome.Value;
        }
    }

    /// <summary>Whether a group has nobody in it, as tourists in a scenario without them.</summary>
    public bool IsEmpty(string group) => this[(group, "people")] is { Count: > 0 } people && people.All(count => count == 0);
}
