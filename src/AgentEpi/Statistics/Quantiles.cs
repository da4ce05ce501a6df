using MathNet.Numerics.Statistics;

namespace AgentEpi.Statistics;

/// <summary>The quantiles that the results report, interpolated as R and NumPy do by default.</summary>
internal static class Quantiles
{
    private static readonly double[] Shares = [0.025, 0.05, 0.25, 0.5, 0.75, 0.95, 0.975];

    public static IReadOnlyList<string> Names { get; } = ["q025", "q05", "q25", "median", "q75", "q95", "q975"];

    /// <summary>One for each of <see cref="Names"/>.</summary>
    public static double[] Of(double[] sorted) =>
        Array.ConvertAll(Shares, share => SortedArrayStatistics.QuantileCustom(sorted, share, QuantileDefinition.R7));
}
