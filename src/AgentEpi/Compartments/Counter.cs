namespace AgentEpi.Compartments;

/// <summary>A running total of the people who have passed through some flows.</summary>
internal readonly record struct Counter(int Index);
