using System.Runtime.InteropServices;
using AgentEpi.Files;
using AgentEpi.Sampling;

namespace AgentEpi.Populations.Scheduling;

/// <summary>Collects bookings in any order and turns them into rooms, a timetable and homes.</summary>
internal sealed class ScheduleBuilder
{
    private const int Day = TimeOfDay.MinutesInDay;

    private readonly List<Booking> bookings;
    private readonly Dictionary<int, int> fallbackPlaces = [];
    private readonly Dictionary<int, double> crowdedGalleries = [];
    private readonly OrderedDictionary<(int Place, string Name), int> namedRooms = [];

    /// <param name="expectedBookings">Spares a large list from growing by doubling.</param>
    public ScheduleBuilder(int expectedBookings = 0) => bookings = new(expectedBookings);

    public PatternList Patterns { get; } = new();

    /// <summary>The bookings so far, in the order added. They may be changed in place; one of no length is dropped.</summary>
    public Span<Booking> Bookings => CollectionsMarshal.AsSpan(bookings);

    /// <summary>Adds a booking and returns its index. A person's first booking at a home or hotel gives their home.</summary>
    public int Add(Booking booking)
    {
        bookings.Add(booking);
        return bookings.Count - 1;
    }

    /// <summary>Turns a booking into a <see cref="Fallback"/> for a place. It keeps its seat, but is not attended.</summary>
    public void MakeFallback(int booking, int forPlace) => fallbackPlaces[booking] = forPlace;

    /// <summary>
    /// Has a place's visitors meet as if it had a fractional number of galleries, which must round up to those that it has.
    /// </summary>
    public void CrowdGalleries(int place, double galleries) => crowdedGalleries[place] = galleries;

    /// <summary>The handle of a place's room with that name, for <see cref="Booking.Room"/>. Many rooms are cheaper by number.</summary>
    public int NamedRoom(int place, string name)
    {
        if (Rooms.NumberIn(name) is >= 0 and var number)
        {
            return number;
        }

        namedRooms.TryAdd((place, name), 0, out var index);
        return Booking.ByRule - 1 - index;
    }

    /// <param name="key">Decides the walks between galleries.</param>
    public Schedule Build(People people, Places places, RandomKey key, CancellationToken cancellation = default)
    {
        SeatByCapacity(people, places, cancellation);
        var (rooms, firstNumbered) = NumberRooms(places);
        var byPerson = Grouped.By(people.Count, bookings.Count, index => bookings[index].Person, index => index);
        List<Fallback> fallbacks = [];
        var roams = BitSet.Where(places.Count, place => places.Galleries(place) > 0);
        var isFallback = new BitSet(bookings.Count);
        foreach (var index in fallbackPlaces.Keys)
        {
            isFallback[index] = true;
        }

        List<(Visit Visit, ushort Pattern)> day = [];

        // The first pass only counts, so that the largest array is made once and at its exact size.
        var starts = new int[people.Count + 1];
        for (var person = 0; person < people.Count; person++)
        {
            Unfold(person, keepFallbacks: false);
            starts[person + 1] = (long)starts[person] + day.Count <= Limits.Visits
                ? starts[person] + day.Count
                : throw new InputException($"The population has over {Limits.Visits:N0} visits, which is the limit.");
        }

        var visits = new Visit[starts[^1]];
        var patterns = new ushort[Patterns.ToArray().Length > 1 ? visits.Length : 0];
        var homes = new int[people.Count];
        Comparison<(Visit Visit, ushort Pattern)> byStart = (a, b) => a.Visit.Start != b.Visit.Start
            ? a.Visit.Start - b.Visit.Start
            : string.CompareOrdinal(Patterns[a.Pattern].Text, Patterns[b.Pattern].Text);
        var roles = people.Table["role"];
        for (var person = 0; person < people.Count; person++)
        {
            homes[person] = Unfold(person, keepFallbacks: true);
            homes[person] = roles?.Text(person) == People.CareResident ? Bedroom(day, Patterns) : homes[person];
            day.Sort(byStart);
            for (var at = 0; at < day.Count; at++)
            {
                visits[starts[person] + at] = day[at].Visit;
                if (patterns.Length > 0)
                {
                    patterns[starts[person] + at] = day[at].Pattern;
                }
            }
        }

        return new(rooms, Patterns.ToArray(), new Timetable(new(starts, visits), patterns), homes, [.. fallbacks]);

        // Fills `day` with a person's visits, and returns the room of their first stay in a home or hotel.
        int Unfold(int person, bool keepFallbacks)
        {
            cancellation.ThrowIfCancellationRequested();
            day.Clear();
            var home = -1;
            foreach (var index in byPerson[person])
            {
                var booking = bookings[index];
                var before = day.Count;
                if (booking.Room == Booking.ByRule && roams[booking.Place])
                {
                    var galleries = crowdedGalleries.GetValueOrDefault(booking.Place, places.Galleries(booking.Place));
                    for (var walk = new Roaming(key, booking, people.Parties(person), galleries); walk.MoveNext();)
                    {
                        AddSplitAtMidnight(day, firstNumbered[booking.Place] + walk.Gallery, walk.From, walk.Until, booking.Pattern);
                    }
                }
                else
                {
                    var room = booking.Room < Booking.ByRule
                        ? namedRooms.GetAt(Booking.ByRule - 1 - booking.Room).Value
                        : firstNumbered[booking.Place] + Math.Max(0, booking.Room);
                    AddSplitAtMidnight(day, room, booking.Start, booking.UnwrappedEnd, booking.Pattern);
                }

                home = keepFallbacks && home < 0 && day.Count > before && places.IsLodging(booking.Place) ? day[before].Visit.Room : home;
                if (isFallback[index])
                {
                    for (var at = before; keepFallbacks && at < day.Count; at++)
                    {
                        fallbacks.Add(new(person, fallbackPlaces[index], day[at].Visit, day[at].Pattern));
                    }

                    day.RemoveRange(before, day.Count - before);
                }
            }

            return home;
        }
    }

    /// <summary>A care-home resident's bedroom is the room in which they spend the most time.</summary>
    private static int Bedroom(List<(Visit Visit, ushort Pattern)> day, PatternList patterns) => day
        .GroupBy(each => each.Visit.Room)
        .MaxBy(room => room.Sum(
            each => (double)each.Visit.Minutes * patterns[each.Pattern].Text.Count('Y') / patterns[each.Pattern].Period))
        ?.Key ?? -1;

    private void AddSplitAtMidnight(List<(Visit, ushort)> day, int room, int start, int end, ushort pattern)
    {
        if (start < Math.Min(end, Day))
        {
            day.Add((new(room, (ushort)start, (ushort)Math.Min(end, Day)), pattern));
        }

        if (end > Day)
        {
            day.Add((new(room, (ushort)Math.Max(0, start - Day), (ushort)(end - Day)), Patterns.DayAfter(pattern)));
        }
    }

    private void SeatByCapacity(People people, Places places, CancellationToken cancellation)
    {
        var seated = BitSet.Where(places.Count, place => places.RoomCapacity(place) > 0 && places.Galleries(place) == 0);
        var byPlace = Grouped.By(places.Count, bookings.Count, index => seated[bookings[index].Place] ? bookings[index].Place : -1, index =>
            index);
        var planner = new RoomPlanner(Patterns, people.Parties);
        foreach (var place in seated.Rows())
        {
            cancellation.ThrowIfCancellationRequested();
            if (NeedsSeats(byPlace[place]))
            {
                planner.Seat(Bookings, byPlace[place], places.RoomCapacity(place));
            }
        }
    }

    private bool NeedsSeats(Span<int> listed)
    {
        foreach (var index in listed)
        {
            if (bookings[index].Room == Booking.ByRule)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Numbers all rooms place by place, and notes each named room's number beside its name.</summary>
    private (Rooms Rooms, int[] FirstNumbered) NumberRooms(Places places)
    {
        var numbered = new int[places.Count];
        foreach (var booking in bookings)
        {
            var needed = booking.Room < Booking.ByRule ? 0 : Math.Max(Math.Max(1, booking.Room + 1), places.Galleries(booking.Place));
            numbered[booking.Place] = Math.Max(numbered[booking.Place], needed);
        }

        var named = Grouped.By(places.Count, namedRooms.Count, index => namedRooms.GetAt(index).Key.Place, index => index);
        List<int> placeOf = [];
        Dictionary<int, string> names = [];
        var firstNumbered = new int[places.Count];

        // Rooms and visits are ordered by name and not by arrival, so that an exported population reads back the same.
        Comparison<int> byName = (a, b) => string.CompareOrdinal(namedRooms.GetAt(a).Key.Name, namedRooms.GetAt(b).Key.Name);
        for (var place = 0; place < places.Count; place++)
        {
            named[place].Sort(byName);
            foreach (var index in named[place])
            {
                names[placeOf.Count] = namedRooms.GetAt(index).Key.Name;
                namedRooms.SetAt(index, placeOf.Count);
                placeOf.Add(place);
            }

            firstNumbered[place] = placeOf.Count;
            for (var room = 0; room < numbered[place]; room++)
            {
                placeOf.Add(place);
            }
        }

        return (new Rooms([.. placeOf], names), firstNumbered);
    }
}
