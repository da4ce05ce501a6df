using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Scheduling;

namespace AgentEpi.Synthesis.CareHomes;

/// <summary>Rooms and visits to add to a town. Everything that the town has keeps its number.</summary>
internal sealed class Annex(Population town)
{
    private const int Day = TimeOfDay.MinutesInDay;

    private readonly PatternList patterns = new(town.Patterns);
    private readonly Dictionary<int, string> names = new(town.Rooms.Names);
    private readonly List<int> placeOf = [];
    private readonly SortedDictionary<int, List<(Visit Visit, ushort Pattern)>> rewritten = [];

    /// <summary>Numbers the rooms of a new place, in order of name as plain tables do. Places must come in rising order.</summary>
    public Dictionary<string, int> AddRooms(int place, IEnumerable<string> rooms)
    {
        Dictionary<string, int> numbers = [];
        foreach (var name in rooms.Distinct().Order(StringComparer.Ordinal))
        {
            names[numbers[name] = town.Rooms.Count + placeOf.Count] = name;
            placeOf.Add(place);
        }

        return numbers;
    }

    /// <summary>
    /// Someone who is given any visit loses all those that they had in the town. It may lie partly or wholly past midnight.
    /// </summary>
    public void Add(int person, Visit visit, DayPattern days)
    {
        rewritten.TryAdd(person, []);
        var pattern = patterns.IndexOf(days);
        if (visit.Start < Day)
        {
            rewritten[person].Add((visit with { End = Math.Min(visit.End, (ushort)Day) }, pattern));
        }

        if (visit.End > Day)
        {
            rewritten[person].Add(
                (new(visit.Room, (ushort)Math.Max(0, visit.Start - Day), (ushort)(visit.End - Day)), patterns.DayAfter(pattern)));
        }
    }

    /// <summary>Those whose visits were rewritten lose their fallbacks, which might no longer fit.</summary>
    /// <param name="newHomes">The home room of each new person.</param>
    public Schedule ToSchedule(IReadOnlyList<int> newHomes) => new(
        new Rooms([.. town.Rooms.PlaceOf, .. placeOf], names),
        patterns.ToArray(),
        Merge(town.PersonCount + newHomes.Count),
        [.. town.Homes, .. newHomes],
        Array.FindAll(town.Fallbacks, fallback => !rewritten.ContainsKey(fallback.Person)));

    private Timetable Merge(int people)
    {
        var old = town.Timetable;
        var starts = new int[people + 1];
        for (var person = 0; person < town.PersonCount; person++)
        {
            starts[person + 1] = old.ByPerson[person].Length;
        }

        foreach (var (person, own) in rewritten)
        {
            starts[person + 1] = own.Count;
        }

        Grouped.RunningTotals(starts);
        var (visits, days, next) = (new Visit[starts[^1]], new ushort[starts[^1]], 0);
        foreach (var (person, own) in rewritten)
        {
            CopyUpTo(person);
            next = person + 1;
            foreach (var (at, each) in own.OrderBy(each => each.Visit.Start)
                .ThenBy(each => patterns[each.Pattern].Text, StringComparer.Ordinal).Index())
            {
                (visits[starts[person] + at], days[starts[person] + at]) = each;
            }
        }

        CopyUpTo(people);
        return new(new(starts, visits), days);

        void CopyUpTo(int person)
        {
            if (next < town.PersonCount)
            {
                var kept = old.First(next)..old.First(Math.Min(person, town.PersonCount));
                old.Visits.AsSpan(kept).CopyTo(visits.AsSpan(starts[next]));
                (old.Patterns.Length == 0 ? [] : old.Patterns.AsSpan(kept)).CopyTo(days.AsSpan(starts[next]));
            }
        }
    }
}
