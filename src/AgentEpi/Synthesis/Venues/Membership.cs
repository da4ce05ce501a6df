using AgentEpi.Files;
using AgentEpi.Synthesis.Geography;

namespace AgentEpi.Synthesis.Venues;

/// <summary>Marks a type of place, such as a school or a workplace, at which a resident always has the same place and room.</summary>
/// <param name="GroupSize">The number of members aimed at for each room.</param>
/// <param name="MixedShare">Of groups by age, the share of members who join the group of a random other member.</param>
/// <param name="Commuting">Decides the district of a member's place. Null leaves it to size and distance.</param>
internal sealed record Membership(int GroupSize, bool ByAge, double MixedShare, Commuting? Commuting, Staffing? Staff)
{
    public static Membership Read(Setting setting, int roomCapacity, Region region, InputFiles inputs)
    {
        var seats = roomCapacity > 0 ? roomCapacity : Limits.VisitsToRoom;
        var groupSize = setting.Allow("group_size", "by_age", "mixed_share", "commuting", "staff")
            .Required("group_size").Integer(1, seats);
        var byAge = setting["by_age"]?.Flag() ?? false;
        return new(
            groupSize,
            byAge,
            setting["mixed_share"] is not { } mixed ? 0
                : byAge ? mixed.Share()
                : throw mixed.Error("groups are already of mixed ages. Remove this, or add \"by_age: true\"."),
            setting["commuting"] is { } flows ? Commuting.Read(flows, region, inputs) : null,
            setting["staff"] is { } staff ? Staffing.Read(staff, seats - groupSize) : null);
    }
}
