using AgentEpi.Files;
using AgentEpi.Synthesis.Geography;

namespace AgentEpi.Synthesis.Demography;

/// <summary>What a recipe says of its residents beyond the zones' own figures.</summary>
/// <param name="ByZone">Each zone's residents at the chosen scale.</param>
/// <param name="HouseholdSizes">The share of households of each size, from 0.</param>
/// <param name="IncomeSpread">The standard deviation of the logarithm of household income.</param>
/// <param name="Occupations">From the lowest paid to the highest.</param>
internal sealed record ResidentProfile(
    int[] ByZone, double[] HouseholdSizes, double MedianIncome, double IncomeSpread, IReadOnlyList<(string Name, double Share)> Occupations)
{
    public const int LargestHousehold = 30;

    public static IReadOnlyList<string> Keys { get; } = ["total", "household_sizes", "income", "occupations", "sibling_spread_years"];

    /// <summary>The children of a household lie within this many years of one age.</summary>
    public int SiblingSpreadYears { get; private init; }

    public static ResidentProfile Read(Setting setting, Region region, double scale)
    {
        foreach (var zone in region.Zones)
        {
            zone.Profile.RequireAll();
        }

        var total = scale * (setting["total"] is { IsEmpty: false } given
            ? given.Integer(1, Limits.People)
            : region.Zones.Sum(zone => zone.People));
        if (!(total >= 0.5 && total <= Limits.People))
        {
            throw setting.Error($"a scale of {Numbers.Format(scale)} gives {Numbers.Format(Math.Round(total))} residents. " +
                $"Choose one that gives from 1 to {Limits.People}.");
        }

        var rules = ReadRules(setting);
        var sizes = rules.HouseholdSizes;
        var (smallest, largest) = (Array.FindIndex(sizes, share => share > 0), Array.FindLastIndex(sizes, share => share > 0));
        if (region.Zones.FirstOrDefault(zone => zone.Profile.HouseholdSize < smallest || zone.Profile.HouseholdSize > largest) is { } odd)
        {
            throw odd.Profile.Location.Error($"a mean household size of {Numbers.Format(odd.Profile.HouseholdSize!.Value)} cannot be " +
                $"made from \"household_sizes\", which run from {smallest} to {largest}.");
        }

        return rules with { ByZone = Apportionment.Split(Apportionment.Round(total), [.. region.Zones.Select(zone => zone.People)]) };
    }

    /// <summary>All but the numbers of residents.</summary>
    public static ResidentProfile ReadRules(Setting setting)
    {
        var sizes = Band.Spread(Band.Read(setting.Required("household_sizes"), 1, LargestHousehold));
        var income = setting.Required("income").Allow("median", "spread");
        List<(string Name, double Share)> occupations =
            [.. setting["occupations"]?.Shares().Select(each => (each.Name, each.Share)) ?? [("worker", 1)]];
        return occupations.Count > byte.MaxValue || occupations.Exists(each => each.Name.Length == 0)
            ? throw setting.Required("occupations").Error($"give at most {byte.MaxValue} occupations, each with a name.")
            : new([], sizes, income.Required("median").Positive(1e9), income.Required("spread").Number(0, 3), occupations)
            {
                SiblingSpreadYears = setting["sibling_spread_years"]?.Integer(0, Person.AdultAge - 1) ?? 4,
            };
    }
}
