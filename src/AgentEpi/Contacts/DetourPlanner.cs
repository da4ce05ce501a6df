using System.Runtime.InteropServices;
using AgentEpi.Populations;
using AgentEpi.Populations.Scheduling;
using AgentEpi.Sampling;

namespace AgentEpi.Contacts;

/// <summary>
/// Works out <c>similar-place</c>: a displaced visit keeps its times and goes to an open place of the same type, into that
/// place's rooms by its own rule. Like the rest of the timetable, the choices are the same in every replicate.
/// </summary>
internal sealed class DetourPlanner
{
    /// <summary>For a population that came with no rule of its own, where distance is measured from the closed place.</summary>
    private const double DefaultDecayMeters = 5000;

    private static readonly RandomKey Key = RandomKey.FromSeed(0).With("detours");

    private readonly Population population;
    private readonly BitSet closed;
    private readonly Func<int, int, bool> mayBeDisplaced;
    private readonly Dictionary<(int Type, double Decay), PlaceChooser> choosers = [];
    private readonly Dictionary<(int Kind, int Type), ChoiceRule?> rules = [];
    private readonly OrderedDictionary<(int Place, int Number), bool> addedRooms = [];
    private readonly List<Detour> detours = [];
    private readonly List<Booking> bookings = [];
    private readonly List<(int Closed, int AlsoClosed)> causes = [];

    private DetourPlanner(Population population, BitSet closed, Func<int, int, bool> mayBeDisplaced) =>
        (this.population, this.closed, this.mayBeDisplaced) = (population, closed, mayBeDisplaced);

    private Places Places => population.Places;

    private Rooms Rooms => population.Rooms;

    /// <param name="closed">The places that any closure covers. Nobody is sent to one.</param>
    /// <param name="mayBeDisplaced">Whether a <c>similar-place</c> closure covers a person and a closed place.</param>
    public static Detours Plan(Population population, BitSet closed, Func<int, int, bool> mayBeDisplaced) =>
        new DetourPlanner(population, closed, mayBeDisplaced).Plan();

    private Detours Plan()
    {
        var closedRooms = BitSet.Where(Rooms.Count, room => closed[Rooms.PlaceOf[room]]);
        for (int person = 0, first = 0, last = 0; person < population.PersonCount; person++, first = last)
        {
            while (last < population.Fallbacks.Length && population.Fallbacks[last].Person == person)
            {
                last++;
            }

            Displace(person, closedRooms, population.Fallbacks.AsSpan(first..last));
        }

        SeatByCapacity();
        for (var index = 0; index < causes.Count; index++)
        {
            AddVisits(bookings[index], causes[index].Closed, causes[index].AlsoClosed);
        }

        var byPerson = Grouped.By(population.PersonCount, detours.Count, index => detours[index].Person, index => detours[index]);
        return new Detours(byPerson, Rooms.Count, [.. addedRooms.Keys.Select(room => room.Place)]);
    }

    private void Displace(int person, BitSet closedRooms, ReadOnlySpan<Fallback> fallbacks)
    {
        var timetable = population.Timetable;
        var firstBooking = bookings.Count;
        for (var index = timetable.First(person); index < timetable.First(person + 1); index++)
        {
            var (visit, pattern) = (timetable.Visits[index], timetable.PatternOf(index));
            if (closedRooms[visit.Room] && Rooms.PlaceOf[visit.Room] is var place && mayBeDisplaced(person, place)
                && !IsRouted(place, visit, pattern, fallbacks))
            {
                Send(person, visit, pattern, (place, -1), firstBooking);
            }
        }

        foreach (var (_, forPlace, visit, pattern) in fallbacks)
        {
            if (closed[forPlace] && mayBeDisplaced(person, forPlace))
            {
                detours.Add(new(person, visit, pattern, forPlace, -1));
                if (closedRooms[visit.Room] && mayBeDisplaced(person, Rooms.PlaceOf[visit.Room]))
                {
                    Send(person, visit, pattern, (forPlace, Rooms.PlaceOf[visit.Room]), firstBooking);
                }
            }
        }
    }

    /// <summary>Whether a visit, with the rest of its walk through the same place, took the time of a fallback.</summary>
    private bool IsRouted(int place, Visit visit, ushort pattern, ReadOnlySpan<Fallback> fallbacks)
    {
        foreach (var fallback in fallbacks)
        {
            if (fallback.ForPlace == place
                && (fallback.Pattern == pattern
                || population.Patterns[pattern].FirstDayWith(population.Patterns[fallback.Pattern]) is not null))
            {
                var (start, end) = WholeStay(fallback.Person, place, visit, pattern);
                if (fallback.Visit.MinutesSharedWith(start, end) > 0)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private (int Start, int End) WholeStay(int person, int place, Visit part, ushort pattern)
    {
        var timetable = population.Timetable;
        int start = 0, end = -1;
        for (var index = timetable.First(person); index < timetable.First(person + 1); index++)
        {
            var visit = timetable.Visits[index];
            if (timetable.PatternOf(index) == pattern && Rooms.PlaceOf[visit.Room] == place
                && (visit.Start == end || visit.Start <= part.Start))
            {
                (start, end) = (visit.Start == end ? start : visit.Start, visit.End);
            }
        }

        return (start, end);
    }

    private void Send(int person, Visit visit, ushort pattern, (int Closed, int AlsoClosed) cause, int firstBooking)
    {
        // A walk from room to room of one place is one visit.
        for (var index = firstBooking; index < bookings.Count; index++)
        {
            if (causes[index] == cause && bookings[index].Pattern == pattern && bookings[index].End == visit.Start)
            {
                bookings[index] = bookings[index] with { End = visit.End };
                return;
            }
        }

        bookings.Add(new(person, Choose(person, Rooms.PlaceOf[visit.Room]), Booking.ByRule, visit.Start, visit.End, pattern));
        causes.Add(cause);
    }

    /// <summary>The draw is keyed by the party, so it stays together. −1 when no place of the type is open.</summary>
    private int Choose(int person, int place)
    {
        var (kind, type) = (population.People.Kinds.Code(person), Places.Types.Code(place));
        if (!rules.TryGetValue((kind, type), out var rule))
        {
            rules[(kind, type)] = rule = population.ChoiceRules
                .FirstOrDefault(each => each.Kind == population.People.Kinds.Labels[kind] && each.PlaceType == Places.Types.Labels[type]);
        }

        var decay = rule?.DecayMeters ?? DefaultDecayMeters;
        if (!choosers.TryGetValue((type, decay), out var chooser))
        {
            choosers[(type, decay)] = chooser = ChooserAmongOpen(type, decay);
        }

        var home = population.Homes[person];
        var origin = rule is { Origin.IsKnown: true }
            ? rule.Origin
            : Places.Position(rule is not null && home >= 0 ? Rooms.PlaceOf[home] : place);
        var random = Key.With(population.People.Parties(person)).With(place).Stream();
        return chooser.IsEmpty ? -1 : chooser.Pick(origin, ref random);
    }

    private PlaceChooser ChooserAmongOpen(int type, double decay) => new(
        Enumerable.Range(0, Places.Count)
            .Where(place => Places.Types.Code(place) == type && !closed[place])
            .Select(place => (place, Places.Position(place), Places.Size(place))),
        decay);

    /// <summary>Seats the displaced around those who come anyway, whose bookings are appended for the purpose.</summary>
    private void SeatByCapacity()
    {
        var hosts = new BitSet(Places.Count);
        foreach (var booking in bookings.Where(booking => booking.Place >= 0))
        {
            hosts[booking.Place] = Places.RoomCapacity(booking.Place) > 0 && Places.Galleries(booking.Place) == 0;
        }

        var firstNumbered = hosts.Rows().ToDictionary(place => place, Rooms.FirstNumbered);
        var hostRooms = BitSet.Where(Rooms.Count, room => hosts[Rooms.PlaceOf[room]] && room >= firstNumbered[Rooms.PlaceOf[room]]);
        var timetable = population.Timetable;
        for (var index = 0; index < timetable.Visits.Length; index++)
        {
            Hold(timetable.Visits[index], timetable.PatternOf(index));
        }

        Array.ForEach(population.Fallbacks, fallback => Hold(fallback.Visit, fallback.Pattern));
        var byPlace = Grouped.By(Places.Count, bookings.Count, index => bookings[index].Place, index => index);
        var planner = new RoomPlanner(new PatternList(population.Patterns), population.People.Parties);
        foreach (var place in hosts.Rows())
        {
            planner.Seat(CollectionsMarshal.AsSpan(bookings), byPlace[place], Places.RoomCapacity(place));
        }

        void Hold(Visit visit, ushort pattern)
        {
            if (hostRooms[visit.Room])
            {
                var place = Rooms.PlaceOf[visit.Room];
                bookings.Add(new(0, place, visit.Room - firstNumbered[place], visit.Start, visit.End, pattern));
            }
        }
    }

    private void AddVisits(Booking booking, int cause, int alsoClosed)
    {
        if (booking.Place >= 0 && Places.Galleries(booking.Place) is > 0 and var galleries)
        {
            for (var walk = new Roaming(Key, booking, population.People.Parties(booking.Person), galleries); walk.MoveNext();)
            {
                var visit = new Visit(RoomOf(booking.Place, walk.Gallery), (ushort)walk.From, (ushort)walk.Until);
                detours.Add(new(booking.Person, visit, booking.Pattern, cause, alsoClosed));
            }

            return;
        }

        var room = booking.Place < 0 ? -1 : RoomOf(booking.Place, Math.Max(0, booking.Room));
        detours.Add(new(booking.Person, new(room, booking.Start, booking.End), booking.Pattern, cause, alsoClosed));
    }

    private int RoomOf(int place, int number)
    {
        var room = Rooms.FirstNumbered(place) + number;
        if (room < Rooms.Count && Rooms.PlaceOf[room] == place)
        {
            return room;
        }

        addedRooms.TryAdd((place, number), true, out var index);
        return Rooms.Count + index;
    }
}
