using AgentEpi.Populations;

namespace AgentEpi.Agents.Interventions;

/// <summary>
/// People's planned visits to some places, counted as they would count them: a walk through a museum is one visit, and so is a shift
/// that runs past midnight.
/// </summary>
internal sealed class Outings
{
    private readonly Population population;
    private readonly BitSet? places;
    private readonly BitSet? careStaff;
    private readonly BitSet careHomes;
    private readonly Lazy<BitSet> visitors;

    private Outings(World world, Selector where)
    {
        (population, places) = (world.Population, where.IsEverything ? null : world.Places(where));
        careStaff = population.People.Table["role"]?.WhereText(role => role == "care-staff");
        careHomes = population.Places.Types.WhereText(type => type == "care-home");
        visitors = new(() => BitSet.Where(population.PersonCount, person => Attends(person, today: null)));
    }

    /// <summary>Everyone who is at one of the places on some day.</summary>
    public BitSet Visitors => visitors.Value;

    public static Outings To(Selector where, World world) => world.Shared($"{where}", () => new Outings(world, where));

    /// <summary>Whether a person plans to be at one of the places. With no selection of places, everyone does.</summary>
    /// <param name="today">For each pattern, whether it counts; null for any day.</param>
    public bool Attends(int person, bool[]? today)
    {
        var timetable = population.Timetable;
        for (var index = timetable.First(person); places is not null && index < timetable.First(person + 1); index++)
        {
            if (today?[timetable.PatternOf(index)] != false && places[population.Rooms.PlaceOf[timetable.Visits[index].Room]])
            {
                return true;
            }
        }

        foreach (var link in places is not null && population.Links is { } links ? links[person] : [])
        {
            if (today?[link.Pattern] != false && link.Place >= 0 && places![link.Place])
            {
                return true;
            }
        }

        return places is null;
    }

    /// <summary>
    /// Lists the patterns of a person's visits to the places, other than to their own home, and whether each is a care shift.
    /// </summary>
    public void List(int person, List<(ushort Pattern, bool IsShift)> outings)
    {
        outings.Clear();
        var (timetable, placeOf) = (population.Timetable, population.Rooms.PlaceOf);
        var home = population.Homes[person] is >= 0 and var room ? placeOf[room] : -1;
        for (int first = timetable.First(person), index = first; index < timetable.First(person + 1); index++)
        {
            var (visit, pattern) = (timetable.Visits[index], timetable.PatternOf(index));
            if (visit.Room != population.Homes[person] && placeOf[visit.Room] is var place && place != home && places?[place] != false
                && !Continues(person, index, place))
            {
                outings.Add((pattern, careStaff?[person] == true && careHomes[place]));
            }
        }
    }

    /// <summary>Whether another stay at the place ends just as this one starts, on the same days or the evening before.</summary>
    private bool Continues(int person, int index, int place)
    {
        var timetable = population.Timetable;
        var (start, pattern) = (timetable.Visits[index].Start, timetable.PatternOf(index));

        // Visits are in order of their start, so the one before is the likeliest, and only midnight needs those after.
        for (var other = start > 0 ? index - 1 : timetable.First(person + 1) - 1; other >= timetable.First(person); other--)
        {
            var earlier = timetable.Visits[other];
            if (earlier.End % Files.TimeOfDay.MinutesInDay == start && other != index && population.Rooms.PlaceOf[earlier.Room] == place
                && (start > 0 ? timetable.PatternOf(other) == pattern
                : population.Patterns[timetable.PatternOf(other)].DayAfter == population.Patterns[pattern]))
            {
                return true;
            }
        }

        return false;
    }
}
