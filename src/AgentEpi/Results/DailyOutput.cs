namespace AgentEpi.Results;

/// <summary>What a study's <c>daily</c> key asks for.</summary>
internal enum DailyOutput
{
    /// <summary><c>daily.csv</c>, with every replicate.</summary>
    Full,

    /// <summary><c>daily_summary.csv</c>, with means and quantiles over replicates.</summary>
    Summary,

    None,
}
