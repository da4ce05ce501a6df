namespace AgentEpi.Results;

/// <summary>One run of a <see cref="ResultPlan"/>. Points and scenarios are counted from 0, and replicates from 1.</summary>
internal readonly record struct RunId(int Point, int Scenario, int Replicate);
