using AgentEpi.Files;
using AgentEpi.Synthesis.Geography;

namespace AgentEpi.Synthesis.Venues;

/// <summary>Marks a type of place, such as a school or a workplace, at which a resident always has the same place and room.</summary>
/// <param name="GroupSize">The number of members aimed at for each room.</param>
/// <param name="Commuting">Decides the district of a member's place. Null leaves it to size and distance.</param>
internal sealed record Membership(int GroupSize, bool ByAge, Commuting? Commuting)
{
    public static Membership Read(Setting setting, int roomCapacity, Region region, InputFiles inputs) => new(
        setting.Allow("group_size", "by_age", "commuting").Required("group_size")
            .Integer(1, roomCapacity > 0 ? roomCapacity : Limits.VisitsToRoom),
        setting["by_age"]?.Flag() ?? false,
        setting["commuting"] is { } flows ? Commuting.Read(flows, region, inputs) : null);
}
