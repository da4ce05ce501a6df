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
    private readonly ResultWriter pointTables = new(folder, plan.Sweep.Names);
    private readonly FamilyTables families = new();
    private readonly List<DailyCounts> dailyCounts = [];
    private readonly List<ScenarioOutcomes> scenarios = [];
    private readonly TableMeans means = new();
    private long position;

    /// <summary>The columns of the tables that all models share. A sweep cannot have these names.</summary>
    public static IEnumerable<string> FixedColumns =>
    [
        .. DailyCounts.FixedColumns, "susceptible", "outcome", "value",
        .. DailySummary.Columns, .. SummaryTables.Columns, .. Comparison.Columns, .. FamilyTables.Columns,
    ];

    /// <param name="analysis">That of the run's scenario at its point, if it has one.</param>
    public void Add(RunId run, RunResult result, IAnalysis? analysis = null)
    {
        if (position >= plan.RunCount || run != plan.RunAt(position))
        {
            throw new InvalidOperationException($"{run} is out of order.");
        }

        position++;
        var (point, (name, baseline)) = (plan.Sweep.CellsOf(run.Point), plan.Scenarios[run.Scenario]);
        if (run.Replicate == 1)
        {
            scenarios.Add(new(name, baseline, plan.Replicates));
        }

        RecordRun([.. point, name, run.Replicate], run.Replicate, result);
        analysis?.Add(result);
        if (run.Replicate == plan.Replicates)
        {
            FinishScenario([.. point, name], analysis);
            if (scenarios.Count == plan.Scenarios.Count)
            {
                FinishPoint(point);
            }
        }
    }

    public void Dispose()
    {
        runTables.Dispose();
        scenarioTables.Dispose();
        pointTables.Dispose();
    }

    private void RecordRun(Cell[] leading, int replicate, RunResult result)
    {
        var diedOut = plan.DieOut.Holds(result);
        scenarios[^1].Add(replicate, result.Outcomes, diedOut);
        runTables.Append(leading, new("fates", ["died_out"], [[Cell.Of(diedOut)]]));
        runTables.Append(leading, result.OutcomeTable());
        if (plan.Daily == DailyOutput.Full)
        {
            runTables.Append(leading, result.Daily.ToTable());
        }
        else if (plan.Daily == DailyOutput.Summary)
        {
            dailyCounts.Add(result.Daily);
        }

        means.Add(result.Averaged);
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

        foreach (var table in SummaryTables.Of(scenarios[^1], plan.DieOut)
            .Concat(means.Take().Concat(analysis?.Finish(threads, cancellation) ?? [])))
        {
            scenarioTables.Append(leading, table);
        }
    }

    private void FinishPoint(Cell[] leading)
    {
        var comparisons = Comparison.Among(scenarios);
        pointTables.Append(leading, Comparison.PairedTable(comparisons));
        foreach (var table in comparisons.Count > 0 && plan.Replicates > 1 ? families.Of(scenarios).Prepend(
            Comparison.TestTable(comparisons)) : [])
        {
            cancellation.ThrowIfCancellationRequested();
            pointTables.Append(leading, table);
        }

        scenarios.Clear();
    }
}
