namespace AgentEpi.Results;

/// <summary>What every model answers for one scenario and replicate.</summary>
/// <param name="Details">Tables that only some models have, such as where infections happened.</param>
internal sealed record RunResult(DailyCounts Daily, IReadOnlyList<Outcome> Outcomes, IReadOnlyList<ResultTable> Details)
{
    public double Outcome(string group, string name) => Outcomes.Single(outcome => outcome.Group == group && outcome.Name == name).Value;

    public ResultTable OutcomeTable() =>
        new("outcomes", ["group", "outcome", "value"], Outcomes.Select(outcome => (Cell[])[outcome.Group, outcome.Name, outcome.Value]));
}
