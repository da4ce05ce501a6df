using System.Numerics;
using System.Runtime.InteropServices;
using AgentEpi.Files;

namespace AgentEpi.Populations.Scheduling;

/// <summary>
/// Seats the visitors of one place at a time in rooms of its capacity. It counts each room's people minute by minute, on each
/// kind of day that the visits' patterns make, so no room is ever over capacity. A party of up to a roomful sits together.
/// </summary>
internal sealed class RoomPlanner(PatternList patterns, Func<int, int> partyOf)
{
    private const int Day = TimeOfDay.MinutesInDay;

    private readonly Dictionary<string, (int Count, Dictionary<ushort, int[]> OfPattern)> dayKindCache = [];
    private readonly HashSet<ushort> used = [];
    private readonly List<int[]> occupancy = [];
    private (int Count, Dictionary<ushort, int[]> OfPattern) dayKinds;
    private int rooms;
    private int lastRoom;
    private bool hasRegulars;

    /// <summary>
    /// Gives a room number to each listed booking that is <see cref="Booking.ByRule"/>. Those with a number keep their seats.
    /// </summary>
    /// <param name="listed">Indices of the bookings of one place. They are reordered.</param>
    public void Seat(Span<Booking> bookings, Span<int> listed, int capacity)
    {
        Start(bookings, listed);
        Span<long> order = listed.Length <= 256 ? stackalloc long[listed.Length] : new long[listed.Length];
        for (var at = 0; at < listed.Length; at++)
        {
            // Seats already taken come first; then by arrival, with each party's members side by side.
            var booking = bookings[listed[at]];
            order[at] = booking.Room != Booking.ByRule
                ? -1
                : ((long)booking.Start << 43) | ((long)partyOf(booking.Person) << 11) | booking.End;
        }

        order.Sort(listed);
        for (int first = 0, last = 0; first < listed.Length; first = last)
        {
            while (last < listed.Length && order[last] == order[first])
            {
                last++;
            }

            SeatTogether(bookings, listed[first..last], capacity);
        }
    }

    private void SeatTogether(Span<Booking> bookings, Span<int> party, int capacity)
    {
        if (bookings[party[0]].Room != Booking.ByRule)
        {
            foreach (var index in party)
            {
                hasRegulars |= bookings[index].Room >= 0;
                Occupy(bookings[index], bookings[index].Room, 1);
            }

            return;
        }

        // The sort is not stable, so fix the order here.
        party.Sort();
        for (var first = 0; first < party.Length; first++)
        {
            var booking = bookings[party[first]];
            if (booking.Room != Booking.ByRule)
            {
                continue;
            }

            var size = 0;
            foreach (var index in party[first..])
            {
                size += size < capacity && bookings[index].Pattern == booking.Pattern ? 1 : 0;
            }

            var room = RoomWithSpace(booking, capacity - size);
            Occupy(booking, room, size);
            foreach (var index in party[first..])
            {
                if (bookings[index].Pattern == booking.Pattern && size-- > 0)
                {
                    bookings[index].Room = room;
                }
            }
        }
    }

    private void Start(Span<Booking> bookings, Span<int> listed)
    {
        used.Clear();
        foreach (var index in listed)
        {
            used.Add(bookings[index].Pattern);
            used.Add(bookings[index].RunsPastMidnight ? patterns.DayAfter(bookings[index].Pattern) : bookings[index].Pattern);
        }

        var key = string.Join(',', used.Order());
        if (!dayKindCache.TryGetValue(key, out dayKinds))
        {
            var days = Enumerable.Range(0, DayPattern.CommonPeriod(used.Select(pattern => patterns[pattern])))
                .DistinctBy(day => string.Concat(used.Select(pattern => patterns[pattern].Includes(day) ? 'Y' : 'N')))
                .ToList();
            dayKindCache[key] = dayKinds = (days.Count, used.ToDictionary(
                pattern => pattern, pattern =>
                    Enumerable.Range(0, days.Count).Where(kind => patterns[pattern].Includes(days[kind])).ToArray()));
        }

        (rooms, lastRoom, hasRegulars) = (0, 0, false);
    }

    /// <summary>
    /// Tries the room last used and then the others in turn, and opens a new one only when all are full. Where some people have
    /// rooms of their own, as in an office, it starts from the next room, so that guests are spread among them.
    /// </summary>
    private int RoomWithSpace(Booking booking, int mostOthers)
    {
        for (var tried = 0; tried < rooms; tried++)
        {
            var room = (lastRoom + tried + (hasRegulars ? 1 : 0)) % rooms;
            if (booking.RunsPastMidnight
                ? Fits(room, booking.Pattern, booking.Start, Day, mostOthers)
                && Fits(room, patterns.DayAfter(booking.Pattern), 0, booking.End, mostOthers)
                : Fits(room, booking.Pattern, booking.Start, booking.End, mostOthers))
            {
                return lastRoom = room;
            }
        }

        return lastRoom = rooms;
    }

    private bool Fits(int room, ushort pattern, int start, int end, int mostOthers)
    {
        foreach (var kind in dayKinds.OfPattern[pattern])
        {
            if (occupancy[room].AsSpan((kind * Day) + start, end - start).ContainsAnyExceptInRange(0, mostOthers))
            {
                return false;
            }
        }

        return true;
    }

    private void Occupy(Booking booking, int room, int people)
    {
        // A named room is outside the capacity rule.
        if (room < 0)
        {
            return;
        }

        for (; rooms <= room; rooms++)
        {
            if (rooms == occupancy.Count)
            {
                occupancy.Add([]);
            }

            occupancy[rooms] = occupancy[rooms].Length < dayKinds.Count * Day ? new int[dayKinds.Count * Day] : occupancy[rooms];
            occupancy[rooms].AsSpan(0, dayKinds.Count * Day).Clear();
        }

        Add(room, booking.Pattern, booking.Start, Math.Min(Day, booking.UnwrappedEnd), people);
        if (booking.RunsPastMidnight)
        {
            Add(room, patterns.DayAfter(booking.Pattern), 0, booking.End, people);
        }
    }

    private void Add(int room, ushort pattern, int start, int end, int people)
    {
        foreach (var kind in dayKinds.OfPattern[pattern])
        {
            var minutes = occupancy[room].AsSpan((kind * Day) + start, end - start);
            foreach (ref var counts in MemoryMarshal.Cast<int, Vector<int>>(minutes))
            {
                counts += new Vector<int>(people);
            }

            foreach (ref var count in minutes[^(minutes.Length % Vector<int>.Count)..])
            {
                count += people;
            }
        }
    }
}
