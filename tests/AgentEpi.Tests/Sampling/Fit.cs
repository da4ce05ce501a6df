using MathNet.Numerics.Distributions;

namespace AgentEpi.Tests.Sampling;

/// <summary>Goodness of fit, at a level that a right sampler misses once in ten thousand seeds.</summary>
internal static class Fit
{
    public const int Draws = 100_000;

    /// <summary>Pearson's chi-squared test of draws numbered from 0 against their shares.</summary>
    public static void Shares(IReadOnlyList<double> shares, Func<int, int> draw)
    {
        var counts = new int[shares.Count];
        for (var index = 0; index < Draws; index++)
        {
            counts[draw(index)]++;
        }

        var cells = counts.Zip(shares, (count, share) => (Count: count, Expected: share * Draws)).ToList();
        Assert.DoesNotContain(cells, cell => cell is { Expected: 0, Count: > 0 });
        cells.RemoveAll(cell => cell.Expected == 0);
        Assert.InRange(
            ChiSquared.CDF(cells.Count - 1, cells.Sum(cell => Math.Pow(cell.Count - cell.Expected, 2) / cell.Expected)), 5e-5, 1 - 5e-5);
    }

    public static void Evenly(int cells, Func<int, int> draw) => Shares([.. Enumerable.Repeat(1.0 / cells, cells)], draw);

    public static void Uniform(Func<int, double> draw) => Evenly(100, index => (int)(100 * draw(index)));

    /// <summary>Pairs of uniform draws fill the unit square evenly.</summary>
    public static void Independent(Func<int, double> first, Func<int, double> second) =>
        Evenly(256, index => (16 * (int)(16 * first(index))) + (int)(16 * second(index)));
}
