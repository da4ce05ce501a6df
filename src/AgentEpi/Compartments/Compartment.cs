namespace AgentEpi.Compartments;

/// <summary>The people in one state. <paramref name="Index"/> is their place in a model's state.</summary>
internal readonly record struct Compartment(int Index);
