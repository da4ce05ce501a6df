using AgentEpi.Populations;

namespace AgentEpi.Contacts;

/// <summary>Where a person really is for a part of a day, and why.</summary>
/// <param name="Index">A planned visit's index in the timetable; otherwise −1.</param>
internal readonly record struct Stay(Visit Visit, StayReason Reason, int Index = -1);

internal enum StayReason
{
    Planned,

    /// <summary>At home in place of a visit.</summary>
    SentHome,

    /// <summary>Somewhere other than home in place of a visit.</summary>
    Detour,
}
