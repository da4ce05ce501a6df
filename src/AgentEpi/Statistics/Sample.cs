namespace AgentEpi.Statistics;

/// <summary>What the tests need to know of one or more values.</summary>
/// <param name="SumOfSquares">About the mean. It is exactly 0 when the values differ by no more than rounding.</param>
internal readonly record struct Sample(int Count, double Mean, double SumOfSquares)
{
    /// <summary>The relative error that a few floating-point operations leave. A test must not mistake it for variance.</summary>
    private const double Rounding = 1e-14;

    public bool Varies => SumOfSquares > 0;

    /// <summary>Unbiased; 0 for a single value.</summary>
    public double Variance => Varies ? SumOfSquares / (Count - 1) : 0;

    public double VarianceOfMean => Variance / Count;

    public static Sample Of(IReadOnlyList<double> values) => Of(values, values.Max(Math.Abs));

    /// <summary>The first of each pair minus the second.</summary>
    public static Sample OfDifferences(IReadOnlyList<(double First, double Second)> pairs) =>
        Of([.. pairs.Select(pair => pair.First - pair.Second)], pairs.Max(pair => Math.Max(Math.Abs(pair.First), Math.Abs(pair.Second))));

    /// <summary>The distances of values from a center. Levene's test is an analysis of variance of these.</summary>
    public static Sample OfDistances(IReadOnlyList<double> values, double center) =>
        Of([.. values.Select(value => Math.Abs(value - center))], values.Max(Math.Abs));

    /// <param name="magnitude">The size of the numbers from which the values were computed.</param>
    private static Sample Of(IReadOnlyList<double> values, double magnitude)
    {
        if (values.Max() - values.Min() <= Rounding * magnitude)
        {
            return new(values.Count, Math.Abs(values[0]) <= Rounding * magnitude ? 0 : values[0], 0);
        }

        var mean = values.Average();
        return new(values.Count, mean, values.Sum(value => (value - mean) * (value - mean)));
    }
}
