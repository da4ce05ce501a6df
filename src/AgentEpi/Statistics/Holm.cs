namespace AgentEpi.Statistics;

/// <summary>
/// Holm's step-down adjustment, which bounds the chance of any false finding in a family of tests, however they depend on one another.
/// </summary>
internal static class Holm
{
    /// <summary>In the order given. NaN stands for a test that could not be made: it stays so, and does not count.</summary>
    public static double[] Adjust(IReadOnlyList<double> p)
    {
        double[] adjusted = [.. p];
        var tested = Enumerable.Range(0, p.Count).Where(index => !double.IsNaN(p[index])).OrderBy(index => p[index]).ToList();
        var highest = 0.0;
        foreach (var (rank, index) in tested.Index())
        {
            adjusted[index] = highest = Math.Clamp((tested.Count - rank) * p[index], highest, 1);
        }

        return adjusted;
    }
}
