using AgentEpi.Files;

namespace AgentEpi.Populations.Scheduling;

/// <summary>A visit as it is asked for, before it has a room. One whose end is before its start runs past midnight.</summary>
/// <param name="Room">
/// <see cref="ByRule"/>, a room's number from 0 within the place, or a handle from <see cref="ScheduleBuilder.NamedRoom"/>.
/// </param>
/// <param name="Pattern">From <see cref="PatternList.IndexOf"/>; 0 is every day.</param>
internal record struct Booking(int Person, int Place, int Room, ushort Start, ushort End, ushort Pattern = 0)
{
    /// <summary>Leaves the room to the place: roaming between its galleries, rooms of its capacity, or else its single room.</summary>
    public const int ByRule = -1;

    public readonly bool RunsPastMidnight => End < Start;

    /// <summary>The end in minutes from the start of the first day, so above 1440 past midnight.</summary>
    public readonly int UnwrappedEnd => RunsPastMidnight ? End + TimeOfDay.MinutesInDay : End;
}
