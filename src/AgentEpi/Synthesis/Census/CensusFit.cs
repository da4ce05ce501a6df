using AgentEpi.Files;
using AgentEpi.Populations.Attributes;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Geography;

namespace AgentEpi.Synthesis.Census;

/// <summary>The whole households of every zone, chosen to meet the targets, and how near they come.</summary>
internal sealed class CensusFit
{
    /// <summary>A miss is named in a warning when it is above both of these.</summary>
    private const double NotableShare = 0.1, NotableCount = 5;

    private readonly Targets targets;
    private readonly Pool[] pools;
    private readonly int[][] results;

    /// <param name="pools">Each zone's.</param>
    public CensusFit(Targets targets, Pool[] pools, int largestHousehold, RandomKey key, CancellationToken cancellation)
    {
        (this.targets, this.pools, Types) = (targets, pools, new List<int>[pools.Length]);
        results = [.. targets.Aims.Select(areas => new int[areas.Length])];
        foreach (var zones in LinkedZones())
        {
            Choose(zones, Balancing.Fit(zones, pools, targets, largestHousehold, cancellation), key, cancellation);
        }
    }

    /// <summary>By zone, the type of each household.</summary>
    public List<int>[] Types { get; }

    public AttributeTable Describe() => ZoneFit.Table(
    [
        .. targets.Controls.Index()
            .SelectMany(control => control.Item.Level.Ids.Select((id, area) => (Area: area, Row: new ZoneFit.Row(
                control.Item.Level.Name, id, control.Item.Name, targets.Stated[control.Index][area], results[control.Index][area]))))
            .Where(each => double.IsFinite(each.Row.Target))
            .GroupBy(each => each.Row.Geography)
            .SelectMany(level => level.OrderBy(each => each.Area).Select(each => each.Row)),
    ]);

    public void WarnOfMisses(InputFiles notes)
    {
        var findings = new Findings();
        foreach (var (index, control) in targets.Controls.Index())
        {
            foreach (var (area, aim) in targets.Aims[index].Index())
            {
                var (miss, isExact) = (Math.Abs(results[index][area] - aim), index <= Targets.People && index == targets.ExactIn(area));
                if (miss > (isExact ? 0 : Math.Max(NotableCount, NotableShare * aim)))
                {
                    findings.Add(control.Location, $"\"{control.Name}\" is missed",
                        "The sample's households could not meet it together with the other controls. See fit.csv.",
                        $"{control.Level.Describe(area)} ({results[index][area]} for {Findings.Figure(aim)})", miss);
                }
            }
        }

        findings.Tell(notes);
    }

    /// <summary>The groups of zones that controls of larger areas tie together.</summary>
    private IEnumerable<int[]> LinkedZones()
    {
        int[] parents = [.. Enumerable.Range(0, pools.Length)];
        foreach (var level in targets.Controls.Select(control => control.Level).Distinct())
        {
            foreach (var (zone, area) in level.AreaOf.Index())
            {
                parents[Root(zone)] = Root(level.ZonesOf(area)[0]);
            }
        }

        return Enumerable.Range(0, pools.Length).GroupBy(Root).Select(group => group.ToArray());

        int Root(int zone)
        {
            while (parents[zone] != zone)
            {
                zone = parents[zone] = parents[parents[zone]];
            }

            return zone;
        }
    }

    /// <summary>A zone aims at its fitted part of a larger area's target, and at whatever the zones before it left over.</summary>
    private void Choose(int[] zones, Dictionary<int, double[]> weights, RandomKey key, CancellationToken cancellation)
    {
        var controls = targets.Controls;
        Dictionary<(int Control, int Area), double> fitted = [], due = [];
        double[] importances = [.. controls.Select(control => control.Importance / (control.Level.Name == Level.Zone ? 1 : 2))];
        foreach (var zone in zones)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] aims =
                [.. controls.Select((control, index) => control.Level.Name == Level.Zone ? targets.Aims[index][zone] : Part(index, zone))];
            var whole = new WholeHouseholds(pools[zone], weights[zone], aims, importances, targets.ExactIn(zone), key.With(zone));
            Types[zone] = whole.Types;
            foreach (var (index, control) in controls.Index())
            {
                results[index][control.Level.AreaOf[zone]] += whole.Results[index];
            }
        }

        double Part(int control, int zone)
        {
            var (level, area) = (controls[control].Level, controls[control].Level.AreaOf[zone]);
            if (!fitted.TryGetValue((control, area), out var sum))
            {
                fitted[(control, area)] = sum = level.ZonesOf(area).Sum(each => pools[each].Expected(control, weights[each]));
            }

            // What the weights missed by far is out of reach, and chasing it would load it all on the last zones.
            var aim = targets.Aims[control][area];
            var correction = Math.Abs(aim - sum) <= 1 + (0.02 * aim) && sum > 1e-9 ? aim / sum : 1;
            due[(control, area)] = due.GetValueOrDefault((control, area)) + (correction * pools[zone].Expected(control, weights[zone]));
            return double.IsNaN(aim) ? aim : Math.Max(0, Math.Round(due[(control, area)]) - results[control][area]);
        }
    }
}
