using AgentEpi.Synthesis.Activities;
using AgentEpi.Synthesis.Venues;

namespace AgentEpi.Synthesis.Diaries;

/// <summary>The diaries that one resident follows, each with the days on which it starts. They hold each day of the week once.</summary>
internal sealed record DiaryWeek((Weekdays On, DiaryStop[] Stops)[] Days) : IRoutine
{
    // One stop of each diary is split at midnight.
    public double ExpectedVisits => Days.Sum(day => day.Stops.Length + 1);

    public bool GoesTo(PlaceType type) => Array.Exists(Days, day => Array.Exists(day.Stops, stop => stop.Type == type));
}
