namespace AgentEpi.Results;

/// <summary>One scenario of one study, ready to run. Agents and equations alike answer this, so all that follows is written once.</summary>
internal interface IModel
{
    /// <summary>The people there on the first day, for each kind.</summary>
    IReadOnlyDictionary<string, double> People { get; }

    /// <summary>Whether replicates can differ.</summary>
    bool IsRandom => true;

    /// <summary>The same replicate always gives the same result. Several may run at once.</summary>
    /// <param name="replicate">Counted from 1.</param>
    RunResult Run(int replicate, CancellationToken cancellation);
}
