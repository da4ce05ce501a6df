using AgentEpi.Sampling;
using MathNet.Numerics.Statistics;

namespace AgentEpi.Statistics.Sensitivity;

/// <summary>
/// How the variance of one output divides among its inputs, by the estimators that Saltelli et al. (2010) recommend. Each sample is a
/// row of outputs: at a point A, at a point B, and then at A with each input in turn taken from B.
/// </summary>
/// <param name="Indices">For each input; none when the output does not vary.</param>
internal sealed record SobolAnalysis(
    double Mean, double StandardDeviation, IReadOnlyList<(SobolIndex FirstOrder, SobolIndex Total)> Indices)
{
    public const int Resamples = 500;

    /// <summary>The points A and B come first in a row.</summary>
    public const int BasePoints = 2;

    /// <summary>A spread below this share of the output's size is the rounding of a solver.</summary>
    private const double Rounding = 1e-9;

    /// <summary>The points of one sample, in the order of its row.</summary>
    /// <param name="pair">The coordinates of A and B by turns.</param>
    public static List<double[]> Points(double[] pair)
    {
        double[] Point(Func<int, bool> fromB) => [.. pair.Chunk(2).Select((both, input) => both[fromB(input) ? 1 : 0])];

        return [Point(_ => false), Point(_ => true), .. Enumerable.Range(0, pair.Length / 2).Select(each => Point(input => input == each))];
    }

    /// <param name="key">Decides the bootstrap, which draws whole rows.</param>
    public static SobolAnalysis Of(IReadOnlyList<double[]> rows, RandomKey key)
    {
        var outputs = rows.SelectMany(row => row[..BasePoints]).ToList();
        var (mean, spread) = (outputs.Average(), outputs.StandardDeviation());
        if (spread <= Rounding * Math.Abs(mean))
        {
            return new(mean, 0, []);
        }

        var terms = rows.Select(row => Terms(Array.ConvertAll(row, output => (output - mean) / spread))).ToList();
        var (estimates, draws) = (Shares(terms)!, key.Stream());

        // A resample in which the output happens not to vary has no shares.
        var resampled = Enumerable.Range(0, Resamples).Select(_ => Shares(terms.ConvertAll(_ => terms[draws.Below(terms.Count)])))
            .OfType<double[]>().ToList();
        var indices = estimates.Select((estimate, index) =>
        {
            var quantiles = Quantiles.Of([.. resampled.Select(shares => shares[index]).Order()]);
            return new SobolIndex(estimate, quantiles[0], quantiles[^1]);
        });
        return new(mean, spread, [.. indices.Chunk(2).Select(both => (both[0], both[1]))]);
    }

    /// <summary>What a row adds to the mean, to the mean square, and to each input's first-order and total variance.</summary>
    private static double[] Terms(double[] row)
    {
        var (a, b) = (row[0], row[1]);
        var inputs = row[BasePoints..].SelectMany(mixed => new[] { b * (mixed - a), Math.Pow(mixed - a, 2) / 2 });
        return [(a + b) / 2, ((a * a) + (b * b)) / 2, .. inputs];
    }

    private static double[]? Shares(List<double[]> terms)
    {
        var sums = new double[terms[0].Length];
        foreach (var row in terms)
        {
            for (var index = 0; index < sums.Length; index++)
            {
                sums[index] += row[index];
            }
        }

        var squares = sums[1] - (sums[0] * sums[0] / terms.Count);
        return squares > Rounding ? Array.ConvertAll(sums[2..], sum => sum / squares) : null;
    }
}
