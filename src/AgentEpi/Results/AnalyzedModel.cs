namespace AgentEpi.Results;

/// <summary>A model whose replicates are also to be studied together.</summary>
internal sealed class AnalyzedModel(IModel model, IAnalysis analysis) : IModel
{
    public IModel Inner => model;

    public IAnalysis Analysis => analysis;

    public IReadOnlyDictionary<string, double> People => model.People;

    public RunResult Run(int replicate, CancellationToken cancellation) => model.Run(replicate, cancellation);
}
