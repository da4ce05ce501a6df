using AgentEpi.Sampling;

namespace AgentEpi.Synthesis.Census;

/// <summary>
/// Turns one zone's weights into whole households: a systematic draw, and then exchanges that never raise the cost of the errors.
/// It stops when no error is left, or after a fixed number of tries without a gain.
/// </summary>
internal sealed class WholeHouseholds
{
    private const int PatienceForEachType = 8;
    private const int LeastPatience = 2000;

    private readonly Pool pool;
    private readonly WeightedChoice fitted;
    private readonly long[] errors, costs;
    private RandomStream random;
    private long cost;

    /// <param name="aims">For each control; NaN where it is free.</param>
    /// <param name="importances">For each control.</param>
    /// <param name="exact">The total that outweighs every other control.</param>
    public WholeHouseholds(Pool pool, double[] weights, double[] aims, double[] importances, int exact, RandomKey key)
    {
        (this.pool, fitted, random) = (pool, new(weights), key.Stream());
        errors = Array.ConvertAll(aims, aim => double.IsNaN(aim) ? 0 : -(long)aim);
        costs = [.. aims.Select((aim, control) => double.IsNaN(aim) ? 0 : (long)Math.Ceiling(200 * importances[control]))];
        costs[exact] = 100 * costs.Sum();
        cost = errors.Zip(costs).Sum(each => Math.Abs(each.First) * each.Second);
        if (aims[exact] > 0)
        {
            var (count, start) =
                (exact == Targets.Households ? (int)aims[exact] : Math.Max(1, (int)Math.Round(fitted.Total)), random.Uniform());
            Types.AddRange(Enumerable.Range(0, count).Select(index => fitted.Pick((index + start) / count)));
            Types.ForEach(type => Count(type, 1));
            Improve(mayResize: exact != Targets.Households);
        }

        Results = new int[aims.Length];
        foreach (var (control, count) in Types.SelectMany(type => pool.ByType[type]))
        {
            Results[control] += count;
        }
    }

    /// <summary>The type of each household.</summary>
    public List<int> Types { get; } = [];

    /// <summary>For each control.</summary>
    public int[] Results { get; }

    private void Improve(bool mayResize)
    {
        var patience = LeastPatience + (PatienceForEachType * pool.Weights.Length);
        for (var idle = 0; cost > 0 && idle < patience; idle++)
        {
            var before = cost;
            if (mayResize && errors[Targets.People] != 0 && random.Chance(0.3))
            {
                Resize();
            }
            else
            {
                Exchange(Types.Count > 1 && random.Chance(0.5) ? 2 : 1, before);
            }

            idle = cost < before ? 0 : idle;
        }
    }

    /// <summary>
    /// Replaces some households, and undoes it if the cost ends above a limit. Two at once can keep a total that one breaks.
    /// </summary>
    private bool Exchange(int households, long limit)
    {
        if (households == 0)
        {
            return cost <= limit;
        }

        var place = random.Below(Types.Count);
        var (old, chosen) = (Types[place], Propose());
        Replace(place, chosen);
        var isKept = Exchange(households - 1, limit);
        if (!isKept)
        {
            Replace(place, old);
        }

        return isKept;
    }

    private void Resize()
    {
        var (before, place, grows) = (cost, random.Below(Types.Count), errors[Targets.People] < 0);
        var (type, change) = grows ? (Propose(), 1) : (Types[place], -1);
        Count(type, change);
        if (cost >= before || Types.Count + change == 0)
        {
            Count(type, -change);
        }
        else if (grows)
        {
            Types.Add(type);
        }
        else
        {
            Types.RemoveAt(place);
        }
    }

    /// <summary>By the fitted weights, so that exchanges keep the mix. In a tiny zone, any type may be needed.</summary>
    private int Propose() => Types.Count < 10 && random.Chance(0.5) ? random.Below(pool.Weights.Length) : fitted.Pick(random.Uniform());

    private void Replace(int place, int type)
    {
        Count(Types[place], -1);
        Count(Types[place] = type, 1);
    }

    private void Count(int type, int change)
    {
        foreach (var (control, count) in pool.ByType[type])
        {
            var error = errors[control] + (change * count);
            cost += costs[control] * (Math.Abs(error) - Math.Abs(errors[control]));
            errors[control] = error;
        }
    }
}
