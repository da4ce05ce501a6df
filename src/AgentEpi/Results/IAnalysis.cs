namespace AgentEpi.Results;

/// <summary>Sees every replicate of one scenario, in order, and then gives tables about them all.</summary>
internal interface IAnalysis
{
    void Add(RunResult run);

    /// <summary>The rows get their scenario when they are written.</summary>
    IEnumerable<ResultTable> Finish(int threads, CancellationToken cancellation);
}
