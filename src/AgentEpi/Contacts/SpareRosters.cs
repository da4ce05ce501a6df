using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Contacts;

/// <summary>
/// Rosters of everyone who <em>could</em> meet a displaced person. They bound the extra contacts from above; <see cref="Whereabouts"/>
/// says which of them happen. A person is listed in their own home all day, and at most once in any room at any minute.
/// </summary>
internal static class SpareRosters
{
    /// <summary>Each home's members and its planned guests.</summary>
    public static Rosters ForHomes(Population population)
    {
        var open = new Visit[population.Rooms.Count];
        foreach (var home in population.Homes.Where(home => home >= 0))
        {
            open[home] = AllDay(home);
        }

        return Build(population, open, detours: null);
    }

    /// <summary>Everyone who is, or may be, in a room during the hours when detours lead to it.</summary>
    public static Rosters ForDetours(Population population, Detours detours)
    {
        var open = new Visit[detours.RoomCount];
        foreach (var (_, visit, _, _, _) in detours.All.Where(detour => LeadsOut(population, detour)))
        {
            var hours = open[visit.Room];
            open[visit.Room] = hours.Minutes == 0
                ? visit
                : new(visit.Room, Math.Min(hours.Start, visit.Start), Math.Max(hours.End, visit.End));
        }

        return Build(population, open, detours);
    }

    private static Visit AllDay(int room) => new(room, 0, TimeOfDay.MinutesInDay);

    private static bool LeadsOut(Population population, Detour detour) =>
        detour.Visit.Room >= 0 && detour.Visit.Room != population.Homes[detour.Person];

    /// <param name="open">For each room, the minutes in which its visitors matter.</param>
    private static Rosters Build(Population population, Visit[] open, Detours? detours)
    {
        var planned = population.Timetable;
        var starts = new int[population.PersonCount + 1];
        List<Visit> visits = [];
        List<ushort> patterns = [];
        for (var person = 0; person < population.PersonCount; person++)
        {
            var home = population.Homes[person];
            if (home >= 0 && open[home].Minutes > 0)
            {
                Add(AllDay(home), 0);
            }

            for (var index = planned.First(person); index < planned.First(person + 1); index++)
            {
                var visit = planned.Visits[index];
                if (visit.Room != home && open[visit.Room].MinutesSharedWith(visit.Start, visit.End) > 0)
                {
                    Add(visit, planned.PatternOf(index));
                }
            }

            foreach (var detour in detours is null ? [] : detours.Of(person))
            {
                if (LeadsOut(population, detour))
                {
                    Add(detour.Visit, detour.Pattern);
                }
            }

            starts[person + 1] = visits.Count;
        }

        return new Rosters(new Timetable(new(starts, [.. visits]), patterns.Exists(pattern => pattern != 0) ? [.. patterns] : []),
            open.Length);

        void Add(Visit visit, ushort pattern)
        {
            visits.Add(visit);
            patterns.Add(pattern);
        }
    }
}
