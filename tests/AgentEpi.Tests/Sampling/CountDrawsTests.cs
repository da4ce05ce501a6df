using AgentEpi.Sampling;
using MathNet.Numerics.Distributions;

namespace AgentEpi.Tests.Sampling;

public sealed class CountDrawsTests
{
    private RandomStream random = RandomKey.FromSeed(1).Stream();

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.9)]
    [InlineData(19.9)]
    [InlineData(20)]
    [InlineData(165)]
    [InlineData(5000)]
    public void Poisson_draws_follow_their_distribution(double mean) =>
        Follows(count => Poisson.CDF(mean, count), mean, Math.Sqrt(mean), () => random.Poisson(mean));

    [Theory]
    [InlineData(5, 0.3)]
    [InlineData(33, 0.9)]
    [InlineData(2000, 0.01)]
    public void Binomial_draws_follow_their_distribution(int trials, double chance) => Follows(
        count => Binomial.CDF(chance, trials, count), trials * chance, Math.Sqrt(trials * chance * (1 - chance)), () =>
            random.Binomial(trials, chance));

    /// <summary>Each count near the mean is a cell, and each tail is one more.</summary>
    private static void Follows(Func<int, double> cumulative, double mean, double deviation, Func<double> draw)
    {
        var (low, high) = ((int)Math.Max(0, mean - (3 * deviation)), (int)Math.Ceiling(mean + (3 * deviation)));
        double[] edges = [0, .. Enumerable.Range(low, high - low).Select(cumulative), 1];
        Fit.Shares([.. edges.Zip(edges.Skip(1), (from, to) => to - from)], _ => (int)Math.Clamp(draw(), low, high) - low);
    }
}
