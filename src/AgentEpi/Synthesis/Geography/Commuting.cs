using AgentEpi.Files;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Sources;

namespace AgentEpi.Synthesis.Geography;

/// <summary>The shares in which each district's workers go to each district, or out of the region.</summary>
internal sealed class Commuting
{
    public const int Outside = -1;

    private readonly (int[] Districts, WeightedChoice Shares)[] byHome;

    private Commuting((int[], WeightedChoice)[] byHome) => this.byHome = byHome;

    public static Commuting Read(Setting setting, Region region, InputFiles inputs)
    {
        var districts = new IdIndex(region.Districts, setting.Location, inputs);
        var flows = Source.Read(setting, inputs, ["home", "work", "workers"], "outside")
            .Select(row => (
                Home: districts.Find(row.RequiredText("home"), row.Location),
                Work: districts.Find(row.RequiredText("work"), row.Location),
                Workers: row.Required("workers").Number(0, Limits.People)))
            .Where(flow => flow.Home != Outside && flow.Workers > 0)
            .ToList();
        var goAway = setting["outside"]?.Keyword("away", "reassign") == "away";
        var kept = flows.Where(flow => goAway || flow.Work != Outside).ToLookup(flow => flow.Home);

        // If nobody at all works inside, the workplaces' ids are of another level.
        var anyInside = flows.Exists(flow => flow.Work != Outside);
        if (region.Zones.FirstOrDefault(zone => zone.People > 0 && !(anyInside && kept.Contains(zone.District))) is { } unlisted)
        {
            throw setting.Error($"no flow leads from \"{region.Districts[unlisted.District]}\" to a district of the region. " +
                "Add its rows, or give the zones a \"district\" or \"district_prefix\" that matches this table's ids.");
        }

        var leaving = flows.Where(flow => flow.Work == Outside).Sum(flow => flow.Workers) / flows.Sum(flow => flow.Workers);
        if (leaving > 0 && setting["outside"] is null)
        {
            inputs.Warn(setting.Location, $"{Numbers.Format(Math.Round(100 * leaving, 1))}% of the region's workers commute to districts " +
                "outside it. They are given work inside it, in the shares of their neighbors. Write \"outside: away\" to let them leave.");
        }

        return new([.. Enumerable.Range(0, region.Districts.Count).Select(home =>
            (kept[home].Select(flow => flow.Work).ToArray(), new WeightedChoice(kept[home].Select(flow => flow.Workers))))]);
    }

    /// <summary>A district's index, or <see cref="Outside"/>.</summary>
    public int WorkDistrict(int homeDistrict, double quantile) =>
        byHome[homeDistrict].Districts[byHome[homeDistrict].Shares.Pick(quantile)];
}
