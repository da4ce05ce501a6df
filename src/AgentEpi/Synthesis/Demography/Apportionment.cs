namespace AgentEpi.Synthesis.Demography;

/// <summary>Whole numbers in given proportions.</summary>
internal static class Apportionment
{
    /// <summary>Splits a total by the largest remainders, so that the parts add up exactly and each is within 1 of its quota.</summary>
    public static int[] Split(int total, IReadOnlyList<double> weights)
    {
        var sum = weights.Sum();
        var quotas = weights.Select(weight => total == 0 ? 0 : total * weight / sum).ToArray();
        var parts = Array.ConvertAll(quotas, quota => (int)quota);
        var byRemainder = Enumerable.Range(0, parts.Length).OrderBy(index => parts[index] - quotas[index]).ToList();
        foreach (var index in byRemainder.Take(total - parts.Sum()))
        {
            parts[index]++;
        }

        return parts;
    }

    public static int Round(double count) => (int)Math.Round(count, MidpointRounding.AwayFromZero);
}
