namespace AgentEpi.Results;

/// <summary>
/// Turns the runs of a study, given in their plan's order, into all of its tables. What it writes depends on those runs alone,
/// wherever they were made, and it holds no more than one point of a sweep at a time.
/// </summary>
/// <param name="threads">For analyses.</param>
internal sealed class StudyRecorder(string folder, ResultPlan plan, int threads, CancellationToken cancellation) : IDisposable
{
    private readonly ResultWriter runTables = new(folder, [.. plan.Sweep.Names, "scenario", "replicate"]);
    private readonly ResultWriter scenarioTables = new(folder, [.. plan.Sweep.Names, "scenario"]);
    private readonly List<DailyCounts> dailyCounts = [];
    private long position;

    /// <summary>The columns of the tables that all models share. A sweep cannot have these names.</summary>
    public static IEnumerable<string> FixedColumns => [.. DailyCounts.FixedColumns, "susceptible", "outcome", "value", .. DailySummary.Columns];

    /// <param name="analysis">That of the run's scenario at its point, if it has one.</param>
    public void Add(RunId run, RunResult result, IAnalysis? analysis = null)
    {
        if (position >= plan.RunCount || run != plan.RunAt(position))
        {
            throw new InvalidOperationException($"{run} is out of order.");
        }

        position++;
        Cell[] scenario = [.. plan.Sweep.CellsOf(run.Point), plan.Scenarios[run.Scenario].Name];
        RecordRun([.. scenario, run.Replicate], result);
        analysis?.Add(result);
        if (run.Replicate == plan.Replicates)
        {
            FinishScenario(scenario, analysis);
        }
    }

    public void Dispose()
    {
        runTables.Dispose();
        scenarioTables.Dispose();
    }

    private void RecordRun(Cell[] leading, RunResult result)
    {
        runTables.Append(leading, result.OutcomeTable());
        if (plan.Daily == DailyOutput.Full)
        {
            runTables.Append(leading, result.Daily.ToTable());
        }
        else if (plan.Daily == DailyOutput.Summary)
        {
            dailyCounts.Add(result.Daily);
        }

        foreach (var table in result.Details)
        {
            runTables.Append(leading, table);
        }
    }

    private void FinishScenario(Cell[] leading, IAnalysis? analysis)
    {
        if (dailyCounts.Count > 0)
        {
            scenarioTables.Append(leading, DailySummary.Of(dailyCounts));
            dailyCounts.Clear();
        }

        foreach (var table in analysis?.Finish(threads, cancellation) ?? [])
        {
            scenarioTables.Append(leading, table);
        }
    }
}
