namespace AgentEpi.Results;

/// <summary>Which runs a study makes, and what is to be written about them.</summary>
/// <param name="Scenarios">Those that are run, in order, each with the one to measure it against, if any.</param>
internal sealed record ResultPlan(
    SweepGrid Sweep, IReadOnlyList<(string Name, string? Baseline)> Scenarios, int Replicates, DailyOutput Daily, DieOutRule DieOut)
{
    public long RunCount => (long)Sweep.Count * Scenarios.Count * Replicates;

    public long PositionOf(RunId run) => ((((long)run.Point * Scenarios.Count) + run.Scenario) * Replicates) + run.Replicate - 1;

    /// <summary>Runs go by point, then scenario, then replicate.</summary>
    /// <param name="position">Counted from 0.</param>
    public RunId RunAt(long position) =>
        new((int)(position / Replicates / Scenarios.Count), (int)(position / Replicates % Scenarios.Count),
            (int)(position % Replicates) + 1);
}
