namespace AgentEpi.Synthesis.Census;

/// <summary>
/// Entropy balancing: the weights, for each zone and type of household, that are nearest the sample's in relative entropy, with a cost
/// on each control's absolute error. It is solved by ascent on one multiplier at a time. The cost bounds the multiplier, so totals that
/// cannot all be met settle on a compromise, where iterative proportional updating would swing between them.
/// </summary>
internal sealed class Balancing
{
    private const int MostSweeps = 150;
    private const double CostOfError = 2;

    /// <summary>In households or people. What is left is removed when whole households are chosen.</summary>
    private const double Tolerance = 0.05;

    private readonly Pool[] pools;
    private readonly Dictionary<int, double[]> weights;
    private readonly double[] byCount, factors;

    private Balancing(int[] zones, Pool[] pools, Targets targets, int largestHousehold)
    {
        (this.pools, byCount, factors) = (pools, new double[largestHousehold + 1], new double[largestHousehold + 1]);
        weights = zones.ToDictionary(zone => zone, zone =>
        {
            var exact = targets.ExactIn(zone);
            var factor = targets.Aims[exact][zone] / Math.Max(pools[zone].Expected(exact, pools[zone].Weights), double.Epsilon);
            return Array.ConvertAll(pools[zone].Weights, weight => weight * factor);
        });
    }

    /// <summary>The weights of each of some zones, which share no control's area with any other zone.</summary>
    public static Dictionary<int, double[]> Fit(
        int[] zones, Pool[] pools, Targets targets, int largestHousehold, CancellationToken cancellation)
    {
        // Each sweep ends on the totals that are exact.
        var cells = targets.Controls.Index()
            .SelectMany(control => zones.Select(zone => control.Item.Level.AreaOf[zone]).Distinct().Select(area => (
                Control: control.Index,
                Zones: control.Item.Level.ZonesOf(area),
                Aim: targets.Aims[control.Index][area],
                Bound: control.Index <= Targets.People && control.Index == targets.ExactIn(area)
                    ? double.PositiveInfinity
                    : CostOfError * control.Item.Importance)))
            .Where(cell => double.IsFinite(cell.Aim)).OrderBy(cell => cell.Bound).ToArray();
        var (balancing, multipliers) = (new Balancing(zones, pools, targets, largestHousehold), new double[cells.Length]);
        for (var (sweep, moved) = (0, double.MaxValue); sweep < MostSweeps && moved > Tolerance; sweep++)
        {
            cancellation.ThrowIfCancellationRequested();
            moved = 0;
            foreach (var (index, cell) in cells.Index())
            {
                var (step, change) =
                    balancing.Adjust(cell.Control, cell.Zones, cell.Aim, -cell.Bound - multipliers[index], cell.Bound - multipliers[index]);
                (multipliers[index], moved) = (multipliers[index] + step, Math.Max(moved, change));
            }
        }

        return balancing.weights;
    }

    /// <summary>Multiplies each weight by exp(step × count), with one Newton step on the logarithm of the control's result.</summary>
    private (double Step, double Change) Adjust(int control, List<int> zones, double aim, double least, double most)
    {
        Array.Clear(byCount);
        foreach (var zone in zones)
        {
            var own = weights[zone];
            foreach (var (type, count) in pools[zone].ByControl[control])
            {
                byCount[count] += own[type];
            }
        }

        double result = 0, slope = 0, after = 0;
        for (var count = 1; count < byCount.Length; count++)
        {
            (result, slope) = (result + (count * byCount[count]), slope + (byCount[count] * count * count));
        }

        // Large households answer a step most, so it is kept short enough for them not to overshoot.
        var longest = control == Targets.Households ? 10 : result / slope;
        var step = result > 1e-12 ? Math.Clamp(Math.Clamp(Math.Log(aim / result) * result / slope, -longest, longest), least, most) : 0;
        if (step == 0)
        {
            return default;
        }

        for (var count = 1; count < byCount.Length; count++)
        {
            factors[count] = byCount[count] > 0 ? Math.Exp(Math.Min(step * count, 20)) : 0;
            after += count * byCount[count] * factors[count];
        }

        foreach (var zone in zones)
        {
            var own = weights[zone];
            foreach (var (type, count) in pools[zone].ByControl[control])
            {
                own[type] *= factors[count];
            }
        }

        return (step, Math.Abs(after - result));
    }
}
