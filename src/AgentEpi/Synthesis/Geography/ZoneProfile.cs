using AgentEpi.Files;
using AgentEpi.Synthesis.Sources;

namespace AgentEpi.Synthesis.Geography;

/// <summary>Who lives in a zone, as shares of all its residents. A figure that the zone leaves to census totals is NaN.</summary>
/// <param name="ChildShare">Ages 0 to 17.</param>
/// <param name="SeniorShare">Ages 65 and up.</param>
/// <param name="HouseholdSize">The mean, or null for that of the region's distribution.</param>
internal sealed record ZoneProfile(
    Location Location, double People, double ChildShare, double SeniorShare, double EmployedShare, double? HouseholdSize)
{
    public static ZoneProfile Read(SourceRow row)
    {
        var profile = new ZoneProfile(row.Location, row["people"]?.Number(0, Limits.People) ?? double.NaN,
            Share("child_share"), Share("senior_share"), Share("employed_share"), row["household_size"]?.Number(1));
        return profile.ChildShare + double.MaxNumber(profile.SeniorShare, profile.EmployedShare) > 1 + 1e-9
            ? throw row.Location.Error($"child_share and {(profile.EmployedShare >= profile.SeniorShare ? "employed" : "senior")}_share " +
                "add up to more than 1. Each is a share of all the zone's residents.")
            : profile;

        double Share(string field) => row[field]?.Share() ?? double.NaN;
    }

    /// <summary>Refuses a zone that lacks a figure, where there are no census totals to supply it.</summary>
    public void RequireAll()
    {
        (string Field, double Value)[] figures =
            [("people", People), ("child_share", ChildShare), ("senior_share", SeniorShare), ("employed_share", EmployedShare)];
        if (Array.Find(figures, figure => double.IsNaN(figure.Value)).Field is { } field)
        {
            throw Location.Error(
                $"there is no {field}. Fill it in, name its column under \"columns\", or give a value under \"defaults\".");
        }
    }
}
