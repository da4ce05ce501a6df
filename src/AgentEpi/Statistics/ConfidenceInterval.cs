namespace AgentEpi.Statistics;

/// <summary>A 95% interval.</summary>
internal readonly record struct ConfidenceInterval(double Low, double High)
{
    /// <summary>The chance of missing the true value, and the level of every test.</summary>
    public const double Alpha = 0.05;

    /// <summary>The 97.5% point of the standard normal distribution.</summary>
    public const double NormalPoint = 1.959963984540054;

    public static ConfidenceInterval Around(double center, double margin) => new(center - margin, center + margin);

    /// <summary>Wilson's score interval for a share, which keeps its width when there are no successes or no failures.</summary>
    public static ConfidenceInterval Wilson(int successes, int trials)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(trials, 1);
        const double Square = NormalPoint * NormalPoint;
        var (low, high) = Around(
            successes + (Square / 2), NormalPoint * Math.Sqrt(((double)successes * (trials - successes) / trials) + (Square / 4)));
        return new(successes == 0 ? 0 : low / (trials + Square), successes == trials ? 1 : high / (trials + Square));
    }
}
