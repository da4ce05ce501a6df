namespace AgentEpi.Populations.Scheduling;

/// <summary>Who is in which room when: the part of a <see cref="Population"/> that a <see cref="ScheduleBuilder"/> makes.</summary>
/// <param name="Patterns">The patterns that visits refer to by index. The first is every day.</param>
/// <param name="Timetable">Each person's visits, in order of their start. One that runs past midnight is held as two.</param>
/// <param name="Homes">Each person's home room, or −1.</param>
/// <param name="Fallbacks">In order of person.</param>
internal sealed record Schedule(Rooms Rooms, DayPattern[] Patterns, Timetable Timetable, int[] Homes, Fallback[] Fallbacks);
