using AgentEpi.Populations;

namespace AgentEpi.Synthesis.CareHomes;

/// <summary>One line of a roster: a person works one shift at one home on some days.</summary>
/// <param name="Wing">−1 for all wings.</param>
/// <param name="Shift">An index into the pattern's shifts.</param>
/// <param name="BlockStart">The day of the cycle on which the person's days on begin.</param>
/// <param name="Days">The days on which the shift starts.</param>
internal sealed record Duty(int Person, int Home, int Wing, int Shift, int BlockStart, DayPattern Days)
{
    /// <summary>Where the person works the rest of the block, or −1.</summary>
    public int OtherHome { get; init; } = -1;
}
