namespace AgentEpi.Compartments.Derived;

/// <summary>Strata gathered into parts: the groups of a grouping, or the cells that get compartments of their own.</summary>
internal sealed class Partition
{
    private Partition(Strata strata, int[] ofStratum, int count)
    {
        (OfStratum, Count) = (ofStratum, count);
        Sizes = Sum(stratum => strata.Sizes[stratum]);
        Examples = [.. Enumerable.Range(0, count).Select(part => Array.IndexOf(ofStratum, part))];
    }

    public int[] OfStratum { get; }

    public int Count { get; }

    /// <summary>The people in each part, which is never empty.</summary>
    public double[] Sizes { get; }

    /// <summary>One stratum of each part.</summary>
    public int[] Examples { get; }

    /// <summary>One part for each key, in the keys' order.</summary>
    /// <param name="keyOf">Given a person, who stands for their stratum.</param>
    public static Partition By<TKey>(Strata strata, Func<int, TKey> keyOf)
        where TKey : notnull
    {
        var keys = strata.Examples.Select(keyOf).ToList();
        var parts = keys.Distinct().Order().Index().ToDictionary(each => each.Item, each => each.Index);
        return new(strata, [.. keys.Select(key => parts[key])], parts.Count);
    }

    public double[] Sum(Func<int, double> valueOfStratum)
    {
        var sums = new double[Count];
        for (var stratum = 0; stratum < OfStratum.Length; stratum++)
        {
            sums[OfStratum[stratum]] += valueOfStratum(stratum);
        }

        return sums;
    }
}
