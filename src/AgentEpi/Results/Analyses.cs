namespace AgentEpi.Results;

/// <summary>Several analyses of one scenario, as one.</summary>
internal sealed class Analyses(List<IAnalysis> parts) : IAnalysis
{
    public void Add(RunResult run) => parts.ForEach(part => part.Add(run));

    public IEnumerable<ResultTable> Finish(
        int threads, CancellationToken cancellation) => [.. parts.SelectMany(part => part.Finish(threads, cancellation))];
}
