using MathNet.Numerics;

namespace AgentEpi.Statistics;

/// <summary>A one-way analysis of variance: whether independent samples share one mean.</summary>
internal sealed record Anova(double MeanSquareBetween, double MeanSquareWithin, double FreedomBetween, double FreedomWithin)
{
    public double Statistic => MeanSquareBetween / MeanSquareWithin;

    public double P => SpecialFunctions.BetaRegularized(
        FreedomWithin / 2, FreedomBetween / 2, FreedomWithin / (FreedomWithin + (FreedomBetween * Statistic)));

    /// <summary>Null for a single sample, or when none varies.</summary>
    public static Anova? Of(IReadOnlyList<Sample> samples)
    {
        if (samples.Count < 2 || !samples.Any(sample => sample.Varies))
        {
            return null;
        }

        var count = samples.Sum(sample => (double)sample.Count);
        var mean = samples.Sum(sample => sample.Count * sample.Mean) / count;
        var (between, within) = (samples.Count - 1, count - samples.Count);
        return new(
            samples.Sum(sample => sample.Count * Math.Pow(sample.Mean - mean, 2)) / between,
            samples.Sum(sample => sample.SumOfSquares) / within, between, within);
    }
}
