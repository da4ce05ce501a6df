using AgentEpi.Files;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Sources;

namespace AgentEpi.Synthesis.Geography;

/// <summary>The shares in which each district's workers go to each district. Flows that leave the region are left out.</summary>
internal sealed class Commuting
{
    private readonly (int[] Districts, WeightedChoice Shares)[] byHome;

    private Commuting((int[], WeightedChoice)[] byHome) => this.byHome = byHome;

    public static Commuting Read(Setting setting, Region region, InputFiles inputs)
    {
        var flows = Source.Read(setting, inputs, ["home", "work", "workers"])
            .Select(row => (
                Home: region.District(row.RequiredText("home")),
                Work: region.District(row.RequiredText("work")),
                Workers: row.Required("workers").Number(0, Limits.People)))
            .Where(flow => flow.Home >= 0 && flow.Workers > 0)
            .ToList();
        var inside = flows.Where(flow => flow.Work >= 0).ToLookup(flow => flow.Home);
        if (region.Zones.FirstOrDefault(zone => zone.People > 0 && !inside.Contains(zone.District)) is { } unlisted)
        {
            throw setting.Error($"no flow leads from \"{region.Districts[unlisted.District]}\" to a district of the region. " +
                "Add its rows, or give the zones a \"district\" that matches this table's ids; leading zeros count.");
        }

        if (flows.Where(flow => flow.Work < 0).Sum(flow => flow.Workers) / flows.Sum(flow => flow.Workers) is > 0 and var leaving)
        {
            inputs.Warn(setting.Location, $"{Numbers.Format(Math.Round(100 * leaving, 1))}% of the region's workers commute to districts " +
                "outside it. They are given work inside it, in the shares of their neighbors.");
        }

        return new([.. Enumerable.Range(0, region.Districts.Count).Select(home =>
            (inside[home].Select(flow => flow.Work).ToArray(), new WeightedChoice(inside[home].Select(flow => flow.Workers))))]);
    }

    public int WorkDistrict(int homeDistrict, double quantile) =>
        byHome[homeDistrict].Districts[byHome[homeDistrict].Shares.Pick(quantile)];
}
