namespace AgentEpi.Statistics.Sensitivity;

/// <summary>A share of the variance with its 95% interval. Being an estimate, it can fall a little outside 0 to 1.</summary>
internal readonly record struct SobolIndex(double Value, double Low, double High);
