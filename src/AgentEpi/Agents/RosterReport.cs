using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Results;

namespace AgentEpi.Agents;

/// <summary>Puts the care staff's roster under a scenario among its results.</summary>
internal sealed class RosterReport(AttributeTable roster) : IAnalysis
{
    public void Add(RunResult run)
    {
        // The roster is the same in every replicate.
    }

    public IEnumerable<ResultTable> Finish(int threads, CancellationToken cancellation) =>
    [
        new(Population.RosterTable, [.. roster.Columns.Keys],
            Enumerable.Range(0, roster.Count).Select(row => roster.Columns.Values.Select(column => (Cell)column.Text(row)).ToArray())),
    ];
}
