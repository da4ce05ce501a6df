using AgentEpi.Populations;
using AgentEpi.Populations.Scheduling;

namespace AgentEpi.Synthesis.Imports;

/// <summary>Turns a finished population's visits back into bookings that keep their rooms, so that more can be seated among them.</summary>
internal static class Rebooking
{
    /// <summary>Patterns keep their numbers. Rooms of one place that have the same name become one.</summary>
    public static ScheduleBuilder Of(Population town, int furtherBookings)
    {
        var (timetable, rooms) = (town.Timetable, town.Rooms);
        var builder = new ScheduleBuilder(timetable.Visits.Length + town.Fallbacks.Length + furtherBookings);
        Array.ForEach(town.Patterns, pattern => builder.Patterns.IndexOf(pattern));
        var (handles, numbered) = (new int[rooms.Count], new int[town.PlaceCount]);
        foreach (var (room, place) in rooms.PlaceOf.Index())
        {
            handles[room] = rooms.Names.TryGetValue(room, out var name) ? builder.NamedRoom(place, name) : numbered[place]++;
        }

        // A person's first booking at a home or hotel gives their home.
        foreach (var atHome in (bool[])[true, false])
        {
            for (var person = 0; person < town.PersonCount; person++)
            {
                for (var index = timetable.First(person); index < timetable.First(person + 1); index++)
                {
                    if (timetable.Visits[index].Room == town.Homes[person] == atHome)
                    {
                        Book(person, timetable.Visits[index], timetable.PatternOf(index));
                    }
                }
            }
        }

        Array.ForEach(town.Fallbacks, each => builder.MakeFallback(Book(each.Person, each.Visit, each.Pattern), each.ForPlace));
        return builder;

        int Book(int person, Visit visit, ushort pattern) =>
            builder.Add(new(person, rooms.PlaceOf[visit.Room], handles[visit.Room], visit.Start, visit.End, pattern));
    }

    /// <summary>The same population with its rooms numbered place by place, after some were added to places that it had.</summary>
    public static Population InOrder(Population town, CancellationToken cancellation) =>
        new(town.People, town.Places, Of(town, 0).Build(town.People, town.Places, default, cancellation))
        {
            Links = town.Links,
            ChoiceRules = town.ChoiceRules,
            Details = town.Details,
            Warnings = town.Warnings,
        };
}
