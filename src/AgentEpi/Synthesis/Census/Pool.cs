using AgentEpi.Sampling;

namespace AgentEpi.Synthesis.Census;

/// <summary>
/// The sample's households of one area, in types. No control tells two households of a type apart, so the fit works on types.
/// </summary>
internal sealed class Pool
{
    private readonly (int[] Households, WeightedChoice Choice)[] members;

    /// <param name="counts">By control and household, what the household adds to the control.</param>
    public Pool(IEnumerable<int> households, double[] weights, int[][] counts)
    {
        members = [.. households.GroupBy(household => string.Join(' ', counts.Select(control => control[household])))
            .Select(type => (type.ToArray(), new WeightedChoice(type.Select(household => weights[household]))))];
        Weights = Array.ConvertAll(members, type => type.Choice.Total);
        var byType = Array.ConvertAll(members, type => Array.ConvertAll(counts, control => control[type.Households[0]]));
        ByType = Array.ConvertAll(byType, type => type.Index().Where(each => each.Item > 0).ToArray());
        ByControl = [.. counts.Select((_, control) => byType.Select(type => type[control]).Index().Where(each => each.Item > 0).ToArray())];
    }

    public double[] Weights { get; }

    public (int Control, int Count)[][] ByType { get; }

    public (int Type, int Count)[][] ByControl { get; }

    public double Expected(int control, double[] weights) => ByControl[control].Sum(each => each.Count * weights[each.Type]);

    /// <summary>One of a type's households, in proportion to its sample weight.</summary>
    public int Draw(int type, ref RandomStream random) => members[type].Households[members[type].Choice.Pick(random.Uniform())];
}
