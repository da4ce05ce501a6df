using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Synthesis.Demography;
using AgentEpi.Synthesis.Geography;

namespace AgentEpi.Synthesis.Census;

/// <summary>The controls that the zones' own fields amount to.</summary>
internal static class ZoneControls
{
    /// <summary>Such shares are often one default for a whole region, so they yield to counts.</summary>
    private const double ShareImportance = 0.25;

    private const double PeopleImportance = 4;

    /// <summary>The zones' totals of households and of people, then their shares, then the rest of the listed controls.</summary>
    public static List<Control> Before(List<Control> listed, Region region, Level zones, Location location)
    {
        var rest = listed.ToList();
        var people = Total(true, profile => profile.People);
        var households = Total(false, profile => Math.Round(profile.People / (profile.HouseholdSize ?? double.NaN)));
        Control[] shares =
        [
            Share("children", "age", Range("max", Person.AdultAge - 1), profile => profile.ChildShare),
            Share("seniors", "age", Range("min", Person.SeniorAge), profile => profile.SeniorShare),
            Share("employed", "employment", Setting.Of(location, "employed"), profile => profile.EmployedShare),
        ];
        var given = shares.Where(share => Array.Exists(share.Given, double.IsFinite));
        List<Control> all =
            [households, people with { Importance = PeopleImportance * people.Importance }, .. given, .. rest];
        return all.GroupBy(control => (control.Level, control.Name)).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw twice.Last().Location.Error(
                $"two controls of one geography are named \"{twice.Key.Name}\". Give this one another \"name\".")
            : all;

        // The zones' own field comes first. A table's total that it displaces stays, to be checked against it.
        Control Total(bool countsPeople, Func<ZoneProfile, double> field)
        {
            double[] given = [.. region.Zones.Select(zone => field(zone.Profile))];
            if (Array.TrueForAll(given, double.IsNaN)
                && rest.Find(each => each.IsZoneTotal && each.CountsPeople == countsPeople) is { } total)
            {
                rest.Remove(total);
                return total;
            }

            return new(countsPeople ? "people" : "households", location, zones, countsPeople, Selector.Everything, given);
        }

        Control Share(string name, string column, Setting condition, Func<ZoneProfile, double> field) =>
            new(name, location, zones, true, Control.Where(column, condition), [.. region.Zones.Select((zone, index) =>
                double.IsNaN(people.Given[index]) && (double.IsFinite(field(zone.Profile)) || zone.Profile.HouseholdSize is not null)
                    ? throw zone.Profile.Location.Error(
                        "the zone's shares and household_size need its \"people\". Give that too, or remove them.")
                    : field(zone.Profile) * people.Given[index])])
            {
                Importance = ShareImportance,
            };

        Setting Range(string end, int age) =>
            Setting.Of(location, new OrderedDictionary<string, Setting> { [end] = Setting.Of(location, Numbers.Format(age)) });
    }
}
