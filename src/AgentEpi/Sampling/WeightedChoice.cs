namespace AgentEpi.Sampling;

/// <summary>Picks an index in proportion to its weight. An index of weight 0 is never picked.</summary>
internal sealed class WeightedChoice
{
    private readonly double[] cumulative;

    public WeightedChoice(IEnumerable<double> weights)
    {
        cumulative = [.. weights];
        for (var index = 0; index < cumulative.Length; index++)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(cumulative[index], nameof(weights));
            cumulative[index] = Total += cumulative[index];
        }
    }

    public double Total { get; }

    /// <summary>The index at a quantile in (0, 1). A higher quantile never gives a lower index. Needs a positive total.</summary>
    public int Pick(double quantile)
    {
        var target = quantile * Total;
        int low = 0, high = cumulative.Length - 1;
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            (low, high) = cumulative[middle] < target ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
