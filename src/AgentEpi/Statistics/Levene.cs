using MathNet.Numerics.Statistics;

namespace AgentEpi.Statistics;

/// <summary>Levene's test of whether samples share one variance is an <see cref="Anova"/> of their spreads.</summary>
internal static class Levene
{
    public static Sample SpreadAboutMean(IReadOnlyList<double> values) => Sample.OfDistances(values, values.Average());

    /// <summary>Brown and Forsythe's form, which skewed values mislead less.</summary>
    public static Sample SpreadAboutMedian(IReadOnlyList<double> values) => Sample.OfDistances(values, values.Median());

    /// <summary>
    /// The indices of the most samples that pass the test together, sought among neighbors in order of spread.
    /// They include the first sample, which may be left alone. Of sets of one size, that with the highest p wins.
    /// </summary>
    public static int[] LargestHomogeneousSet(IReadOnlyList<Sample> spreads)
    {
        int[] order = [.. Enumerable.Range(0, spreads.Count).OrderBy(index => spreads[index].Mean)];
        var first = Array.IndexOf(order, 0);
        for (var size = order.Length; size > 1; size--)
        {
            var (earliest, latest) = (Math.Max(0, first - size + 1), Math.Min(first, order.Length - size));
            var best = Enumerable.Range(earliest, latest - earliest + 1).Select(start => order[start..(start + size)])
                .Select(set => (Set: set, P: Anova.Of([.. set.Select(index => spreads[index])])?.P ?? 0)).MaxBy(each => each.P);
            if (best.P >= ConfidenceInterval.Alpha)
            {
                return [.. best.Set.Order()];
            }
        }

        return [0];
    }
}
