namespace AgentEpi.Results;

/// <summary>What every model answers for one scenario and replicate.</summary>
/// <param name="Details">Tables that only some models have, such as where infections happened.</param>
internal sealed record RunResult(DailyCounts Daily, IReadOnlyList<Outcome> Outcomes, IReadOnlyList<ResultTable> Details)
{
    /// <summary>Tables with the same rows in every replicate, of which only the means are written.</summary>
    public IReadOnlyList<ResultTable> Averaged { get; init; } = [];

    public double Outcome(string group, string name) => Outcomes.Single(outcome => outcome.Group == group && outcome.Name == name).Value;

    public ResultTable OutcomeTable() =>
        new("outcomes", ["group", "outcome", "value"], Outcomes.Select(outcome => (Cell[])[outcome.Group, outcome.Name, outcome.Value]));
}
