using AgentEpi.Results;

namespace AgentEpi.Agents.Interventions;

/// <summary>Each intervention's mean reach and cost over a scenario's replicates, with a warning for one that never acted.</summary>
internal sealed class InterventionSummary(AgentModel model, string scenario) : IAnalysis
{
    private const int DaysActive = 3;
    private const int People = 4;

    private readonly double[][] sums = [.. model.Settings.Interventions.Select(_ => new double[People + Ledger.Columns.Count])];
    private readonly int[] runsActed = new int[model.Settings.Interventions.Count];
    private int runs;

    public void Add(RunResult run)
    {
        runs++;
        foreach (var (index, row) in run.Details.Single(table => table.Name == "interventions").Rows.Index())
        {
            runsActed[index] += row[DaysActive].Number > 0 && row[People].Number > 0 ? 1 : 0;
            for (var column = DaysActive; column < row.Length; column++)
            {
                sums[index][column] += row[column].Number;
            }
        }
    }

    public IEnumerable<ResultTable> Finish(int threads, CancellationToken cancellation)
    {
        List<Cell[]> rows = [];
        foreach (var (index, intervention) in model.Settings.Interventions.Index())
        {
            var name = model.NameOf(intervention);
            rows.Add([name, intervention.Type, (double)runsActed[index] / runs,
                .. sums[index][DaysActive..].Select(sum => (Cell)(sum / runs))]);
            if (runsActed[index] == 0)
            {
                model.World.Warn(intervention.Setting.Location, $"in the scenario \"{scenario}\", \"{name}\" "
                    + (sums[index][DaysActive] == 0
                    ? "never started in any replicate." : "was in force but reached nobody in any replicate."));
            }
        }

        return [new("intervention_summary", ["intervention", "type", "share_of_runs_acted", "days_active", .. Ledger.Columns], rows)];
    }
}
