using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Synthesis.CareHomes;

/// <summary>
/// One person's visits, laid out over all the days until they and a cycle repeat together, so that they can be written over.
/// </summary>
internal sealed class Diary
{
    public const int NoRoom = -1;

    private const int Day = TimeOfDay.MinutesInDay;

    private readonly List<Visit>[] days;
    private readonly int cycleDays;

    /// <param name="roomInstead">Where the person now spends a visit to a room.</param>
    public Diary(Population town, int person, int cycleDays, Func<int, int> roomInstead)
    {
        var (timetable, first) = (town.Timetable, town.Timetable.First(person));
        var visits = Enumerable.Range(first, timetable.First(person + 1) - first)
            .Select(index => (Visit: timetable.Visits[index], Days: town.Patterns[timetable.PatternOf(index)])).ToList();
        var period = DayPattern.CommonPeriod([DayPattern.Of(cycleDays, day => day == 0), .. visits.Select(each => each.Days)]);
        this.cycleDays = cycleDays;
        days = [.. Enumerable.Range(0, period).Select(day =>
            visits.Where(each => each.Days.Includes(day)).Select(each => each.Visit with { Room = roomInstead(each.Visit.Room) })
                .ToList())];
    }

    /// <summary>
    /// Puts the person in a room, or in <see cref="NoRoom"/>, between two minutes of every cycle. These may lie outside it.
    /// </summary>
    public void Overwrite(int start, int end, int room)
    {
        for (var cycle = 0; cycle < days.Length; cycle += cycleDays)
        {
            for (var day = (int)Math.Floor((double)start / Day); start < end && day * Day < end; day++)
            {
                var stay = new Visit(room, (ushort)Math.Max(0, start - (day * Day)), (ushort)Math.Min(Day, end - (day * Day)));
                Overwrite(days[(cycle + day + days.Length) % days.Length], stay);
            }
        }
    }

    /// <summary>Each distinct visit once, with its days.</summary>
    public IEnumerable<(Visit Visit, DayPattern Days)> Visits() => days
        .SelectMany((visits, day) => Joined(visits.OrderBy(visit => visit.Start)).Select(visit => (visit, day)))
        .GroupBy(each => each.visit, each => each.day)
        .Select(same => (same.Key, DayPattern.Of(days.Length, same.ToHashSet().Contains)));

    /// <summary>Visits in order of time, with those that run on in the same room made one.</summary>
    public static List<Visit> Joined(IEnumerable<Visit> visits)
    {
        List<Visit> joined = [];
        foreach (var visit in visits)
        {
            if (joined is [.., var last] && last.Room == visit.Room && last.End == visit.Start)
            {
                joined[^1] = last with { End = visit.End };
            }
            else
            {
                joined.Add(visit);
            }
        }

        return joined;
    }

    private static void Overwrite(List<Visit> day, Visit stay)
    {
        for (var index = day.Count - 1; index >= 0; index--)
        {
            var old = day[index];
            day[index] = old with { End = Math.Min(old.End, stay.Start) };
            day.Add(old with { Start = Math.Max(old.Start, stay.End) });
        }

        day.Add(stay);
        day.RemoveAll(visit => visit.Minutes <= 0 || visit.Room == NoRoom);
    }
}
