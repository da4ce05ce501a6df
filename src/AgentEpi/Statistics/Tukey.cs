namespace AgentEpi.Statistics;

/// <summary>Tukey's honestly significant differences among independent samples, in Kramer's form for unequal sizes.</summary>
/// <param name="anova">That of the samples.</param>
/// <param name="range">For as many groups as there are samples.</param>
internal sealed class Tukey(IReadOnlyList<Sample> samples, Anova anova, StudentizedRange range)
{
    private readonly double criticalValue = range.CriticalValue(anova.FreedomWithin);

    public double Difference(int first, int second) => samples[first].Mean - samples[second].Mean;

    public double P(int first, int second) => range.Tail(Math.Abs(Difference(first, second)) / Unit(first, second), anova.FreedomWithin);

    /// <summary>The intervals of all pairs hold together with 95% confidence.</summary>
    public ConfidenceInterval Interval(int first, int second) =>
        ConfidenceInterval.Around(Difference(first, second), criticalValue * Unit(first, second));

    /// <summary>The longest runs of samples, in order of their means, within which no pair differs. Runs may overlap.</summary>
    public IEnumerable<int[]> HomogeneousSubsets()
    {
        int[] order = [.. Enumerable.Range(0, samples.Count).OrderBy(index => samples[index].Mean)];
        for (int start = 0, end = 0; end < order.Length; start++)
        {
            var covered = end;
            while (end < order.Length && order[start..end].All(member => Interval(order[end], member).Low <= 0))
            {
                end++;
            }

            if (end > covered)
            {
                yield return order[start..end];
            }
        }
    }

    private double Unit(int first, int second) =>
        Math.Sqrt(anova.MeanSquareWithin / 2 * ((1.0 / samples[first].Count) + (1.0 / samples[second].Count)));
}
