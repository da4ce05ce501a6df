namespace AgentEpi.Compartments;

/// <summary>A force of infection that several flows may share. <paramref name="Index"/> is its place among a model's forces.</summary>
internal readonly record struct Force(int Index);
