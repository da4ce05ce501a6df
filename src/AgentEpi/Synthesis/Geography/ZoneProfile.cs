using AgentEpi.Files;
using AgentEpi.Synthesis.Sources;

namespace AgentEpi.Synthesis.Geography;

/// <summary>Who lives in a zone, as shares of all its residents.</summary>
/// <param name="ChildShare">Ages 0 to 17.</param>
/// <param name="SeniorShare">Ages 65 and up.</param>
/// <param name="HouseholdSize">The mean, or null for that of the region's distribution.</param>
internal sealed record ZoneProfile(Location Location, double ChildShare, double SeniorShare, double EmployedShare, double? HouseholdSize)
{
    public static ZoneProfile Read(SourceRow row)
    {
        var profile = new ZoneProfile(row.Location, row.Required("child_share").Share(), row.Required("senior_share").Share(),
            row.Required("employed_share").Share(), row["household_size"]?.Number(1));
        return profile.ChildShare + Math.Max(profile.SeniorShare, profile.EmployedShare) <= 1 + 1e-9
            ? profile
            : throw row.Location.Error($"child_share and {(profile.SeniorShare > profile.EmployedShare ? "senior" : "employed")}_share " +
                "add up to more than 1. Each is a share of all the zone's residents.");
    }
}
