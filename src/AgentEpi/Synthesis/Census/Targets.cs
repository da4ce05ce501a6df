using AgentEpi.Files;
using AgentEpi.Sampling;

namespace AgentEpi.Synthesis.Census;

/// <summary>
/// The whole numbers that the fit aims at: the controls, reconciled with one another and scaled. Each zone's totals of households and
/// of people stand, and the other controls yield to them.
/// </summary>
internal sealed class Targets
{
    public const int Households = 0;
    public const int People = 1;

    private readonly double scale;
    private readonly RandomKey key;
    private readonly Findings findings = new();

    /// <param name="controls">The zones' totals come first, at <see cref="Households"/> and <see cref="People"/>.</param>
    /// <param name="partitions">Groups of controls in which everyone in the sample is counted exactly once.</param>
    public Targets(IReadOnlyList<Control> controls, List<int[]> partitions, double scale, RandomKey key, InputFiles inputs)
    {
        (Controls, this.scale, this.key) = (controls, scale, key);
        Stated = [.. controls.Select(control => Array.ConvertAll(control.Given, count => count * scale))];
        Aims = [.. controls.Select(control => Array.ConvertAll(control.Given, _ => double.NaN))];
        SettleTotal(Households, partitions);
        SettleTotal(People, partitions);
        SettleEmptyZones();
        partitions.ForEach(ScaleToTotal);
        foreach (var control in Enumerable.Range(0, controls.Count).Except([Households, People, .. partitions.SelectMany(group => group)]))
        {
            CapAtTotal(control);
        }

        findings.Tell(inputs);
    }

    public IReadOnlyList<Control> Controls { get; }

    /// <summary>By control and area, what was asked for at this scale, with shares turned into counts; NaN for nothing.</summary>
    public double[][] Stated { get; }

    /// <summary>By control and area; NaN where the count is free.</summary>
    public double[][] Aims { get; }

    /// <summary>The control that a zone meets exactly.</summary>
    public int ExactIn(int zone) => double.IsNaN(Aims[Households][zone]) ? People : Households;

    /// <summary>A zone without a total takes the sum of its first partition. Rounding carries over, so the region keeps its sum.</summary>
    private void SettleTotal(int total, List<int[]> partitions)
    {
        var (control, sum) = (Controls[total], 0.5);
        var groups = partitions.FindAll(group =>
            Controls[group[0]] is { IsShare: false, Level.Name: Level.Zone } first && first.CountsPeople == control.CountsPeople);
        for (var zone = 0; zone < control.Given.Length; zone++)
        {
            var count = groups.Select(group => group.Sum(member => Stated[member][zone])).Prepend(Stated[total][zone])
                .FirstOrDefault(double.IsFinite, double.NaN);
            Stated[total][zone] = count;
            if (double.IsFinite(count))
            {
                Aims[total][zone] = Math.Floor(sum + count) - Math.Floor(sum);
                sum += count;
            }
        }
    }

    private void SettleEmptyZones()
    {
        var zones = Controls[Households].Level;
        for (var zone = 0; zone < zones.Ids.Count; zone++)
        {
            var (households, people) = (Stated[Households][zone], Stated[People][zone]);
            if (double.IsNaN(households) && double.IsNaN(people))
            {
                throw Controls[Households].Location.Error($"{zones.Describe(zone)} has no total of households or of people. Give the " +
                    "zones \"people\", or add a control with \"households: {}\".");
            }

            if (people < households || (households == 0 && people > 0))
            {
                findings.Add(Controls[Households].Location, "the totals \"households\" and \"people\" contradict each other",
                    "The households stand.", $"{zones.Describe(zone)} ({Against(households, people)})", Math.Abs(people - households));
            }

            var homes = Aims[Households][zone];
            Aims[People][zone] = homes == 0 ? 0 : Aims[People][zone] < homes ? homes : Aims[People][zone];
        }
    }

    private void ScaleToTotal(int[] group)
    {
        var first = Controls[group[0]];
        var names = string.Join(", ", group.Select(member => $"\"{Controls[member].Name}\""));
        var overall = Array.ConvertAll(group, member => Stated[member].Where(double.IsFinite).Sum());
        for (var area = 0; area < first.Given.Length; area++)
        {
            var counts = Array.ConvertAll(group, member => Stated[member][area]);
            var (sum, stated, aim) = (counts.Sum(), TotalOf(Stated, first, area), TotalOf(Aims, first, area));
            if (first.IsShare && double.IsNaN(stated))
            {
                throw first.Location.Error($"shares need a total, but {first.Level.Describe(area)} has no total of {first.Unit}. " +
                    $"Add a control with \"{first.Unit}: {{}}\".");
            }

            if (!first.IsShare && double.IsNaN(sum + stated))
            {
                Array.ForEach(group, member => Aims[member][area] = Rounded(member, area));
                continue;
            }

            if (!(sum > 0) && stated > 0)
            {
                findings.Add(first.Location, $"the controls {names} are blank or all 0", "The region's shares are used there.",
                    first.Level.Describe(area), stated);
            }
            else if (!first.IsShare && Math.Abs(sum - stated) > 0.5 * scale)
            {
                findings.Add(first.Location, $"the sum of {names} contradicts the total of {first.Unit}", "They are scaled to the total.",
                    $"{first.Level.Describe(area)} ({Against(sum, stated)})", Math.Abs(sum - stated));
            }

            var weights = sum > 0 ? counts : overall;
            var (whole, below) = (Math.Max(weights.Sum(), double.Epsilon), key.With(group[0]).With(area).Uniform);
            foreach (var (member, weight) in group.Zip(weights))
            {
                // One draw rounds the whole group, so that it keeps its sum and small zones together keep the shares.
                Aims[member][area] = Math.Floor(below + (aim * weight / whole)) - Math.Floor(below);
                below += aim * weight / whole;
                Stated[member][area] = first.IsShare ? stated * weight / whole : Stated[member][area];
            }
        }
    }

    private void CapAtTotal(int index)
    {
        var control = Controls[index];
        if (control.IsShare)
        {
            throw control.Location.Error($"\"{control.Name}\" cannot be a share, since it and the other controls on " +
                $"{string.Join(" and ", control.Who.ColumnNames)} do not count everyone exactly once. Look for a gap or an overlap.");
        }

        for (var area = 0; area < control.Given.Length; area++)
        {
            var (count, total, most) = (Stated[index][area], TotalOf(Stated, control, area), TotalOf(Aims, control, area));
            total = double.IsNaN(total) && control.Level.ZonesOf(area).TrueForAll(zone => Stated[Households][zone] == 0) ? 0 : total;
            if (count > total + (0.5 * scale))
            {
                findings.Add(control.Location, $"\"{control.Name}\" is above the total of {control.Unit}", "It is cut to the total.",
                    $"{control.Level.Describe(area)} ({Against(count, total)})", count - total);
            }

            Aims[index][area] = Math.Min(Rounded(index, area), double.IsNaN(most) ? Limits.People : most);
        }
    }

    private static double TotalOf(double[][] counts, Control control, int area) =>
        control.Level.ZonesOf(area).Sum(zone => counts[control.CountsPeople ? People : Households][zone]);

    private double Rounded(int control, int area) => Math.Floor(Stated[control][area] + key.With(control).With(area).Uniform);

    private string Against(double count, double other) => $"{Findings.Figure(count / scale)} against {Findings.Figure(other / scale)}";
}
