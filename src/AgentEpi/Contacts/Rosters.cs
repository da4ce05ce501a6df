using System.Buffers;
using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Contacts;

/// <summary>
/// A timetable turned around: each room's visitors in order of arrival. Every visit knows how many minutes it shares with
/// others, so a minute of contact can be drawn at random without the contacts ever being listed.
/// </summary>
internal sealed class Rosters
{
    private const int SmallRoom = 64;
    private const int LongestCount = 96;
    private const int MostWaste = 8;
    private const int LookAhead = 16;
    private const int RoomsInBlock = 4096;

    private readonly ushort[] patterns;

    public Rosters(Timetable timetable, int rooms)
    {
        Timetable = timetable;
        var visits = timetable.Visits;
        var starts = LargeArray.Uninitialized<int>(rooms + 1);
        Array.Clear(starts);
        foreach (var visit in visits)
        {
            starts[visit.Room]++;
        }

        Grouped.RunningTotals(starts);
        ByRoom = new(starts, LargeArray.Uninitialized<RosterEntry>(visits.Length));
        var visitOf = LargeArray.Uninitialized<int>(visits.Length);
        for (var person = timetable.ByPerson.Owners - 1; person >= 0; person--)
        {
            for (var visit = timetable.First(person + 1) - 1; visit >= timetable.First(person); visit--)
            {
                // Where an entry goes takes two dependent reads, so each is asked for a while before it is needed.
                Prefetch.Of(starts, visits[Math.Max(0, visit - (2 * LookAhead))].Room);
                var soon = starts[visits[Math.Max(0, visit - LookAhead)].Room] - 1;
                Prefetch.Of(Entries, soon);
                Prefetch.Of(visitOf, soon);
                var entry = --starts[visits[visit].Room];
                (Entries[entry], visitOf[entry]) = (new(person, visits[visit].Start, visits[visit].End), visit);
            }
        }

        for (var room = 0; room < rooms; room++)
        {
            if (ByRoom[room].Length > Limits.VisitsToRoom)
            {
                throw new InputException(
                    $"One room has {ByRoom[room].Length:N0} visits; the limit is {Limits.VisitsToRoom:N0}. Give its place a room_capacity.");
            }
        }

        Reaches = LargeArray.Uninitialized<Reach>(visits.Length);
        Parallel.For(0, (rooms + RoomsInBlock - 1) / RoomsInBlock, block =>
        {
            for (var room = block * RoomsInBlock; room < Math.Min(rooms, (block + 1L) * RoomsInBlock); room++)
            {
                var visitsHere = visitOf.AsSpan(starts[room], ByRoom[room].Length);
                foreach (var visit in visitsHere)
                {
                    Prefetch.Of(Reaches, visit);
                }

                SortByArrival(ByRoom[room], visitsHere);
                MeasureReaches(ByRoom[room], visitsHere, starts[room]);
            }
        });
        patterns = timetable.Patterns.Length == 0 ? [] : Array.ConvertAll(visitOf, visit => timetable.Patterns[visit]);
        SharedMinutes = SumByPerson();
    }

    public Timetable Timetable { get; }

    public Grouped<RosterEntry> ByRoom { get; }

    public RosterEntry[] Entries => ByRoom.Items;

    /// <summary>One for each visit of the timetable.</summary>
    public Reach[] Reaches { get; }

    /// <summary>For each person, the sum over their visits of <see cref="Reach.SharedMinutes"/>, rounded up.</summary>
    public float[] SharedMinutes { get; }

    public ushort PatternOf(int entry) => patterns.Length == 0 ? default : patterns[entry];

    /// <summary>The entry that <see cref="Pick"/> reads first, for fetching it ahead.</summary>
    public static int FirstRead(Visit visit, Reach reach, double offset) =>
        reach.First + (reach.IsCrowded ? (int)((uint)offset / (uint)visit.Minutes) : 0);

    /// <summary>
    /// The entry, and the time of day, that lie a given way into a visit's shared minutes. In a crowd the entry may be the person's
    /// own, or −1 when the one picked is not there at that time.
    /// </summary>
    /// <param name="offset">Uniform from 0 up to <see cref="Reach.SharedMinutes"/>.</param>
    public (int Entry, double Minute) Pick(int person, Visit visit, Reach reach, double offset)
    {
        if (reach.IsCrowded)
        {
            var picked = FirstRead(visit, reach, offset);
            var minute = visit.Start + (offset - ((double)(picked - reach.First) * visit.Minutes));
            return (Entries[picked].Start <= minute && minute < Entries[picked].End ? picked : -1, minute);
        }

        var own = new RosterEntry(person, visit.Start, visit.End);
        var whole = (long)offset;
        var left = whole;
        for (var entry = reach.First; ; entry++)
        {
            var other = Entries[entry];
            if (other.Person == person && other == own)
            {
                own = default;
                continue;
            }

            var shared = visit.MinutesSharedWith(other.Start, other.End);
            if (left < shared)
            {
                return (entry, Math.Max(visit.Start, other.Start) + left + (offset - whole));
            }

            left -= shared;
        }
    }

    /// <summary>The index after the last entry that arrives before a visit ends.</summary>
    public int EndOfReach(Visit visit, int first)
    {
        int low = first, high = ByRoom.Starts[visit.Room + 1];
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            (low, high) = Entries[middle].Start < visit.End ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private static void SortByArrival(Span<RosterEntry> entries, Span<int> visits)
    {
        if (entries.Length > SmallRoom)
        {
            SortByCounting(entries, visits);
            return;
        }

        for (var next = 1; next < entries.Length; next++)
        {
            var (entry, visit, at) = (entries[next], visits[next], next);
            for (; at > 0 && entries[at - 1].Start > entry.Start; at--)
            {
                (entries[at], visits[at]) = (entries[at - 1], visits[at - 1]);
            }

            (entries[at], visits[at]) = (entry, visit);
        }
    }

    private static void SortByCounting(Span<RosterEntry> entries, Span<int> visits)
    {
        var unsorted = ArrayPool<(RosterEntry Entry, int Visit)>.Shared.Rent(entries.Length);
        Span<int> next = stackalloc int[TimeOfDay.MinutesInDay + 1];
        for (var at = 0; at < entries.Length; at++)
        {
            unsorted[at] = (entries[at], visits[at]);
            next[entries[at].Start + 1]++;
        }

        Grouped.RunningTotals(next);
        foreach (var (entry, visit) in unsorted.AsSpan(0, entries.Length))
        {
            var at = next[entry.Start]++;
            (entries[at], visits[at]) = (entry, visit);
        }

        ArrayPool<(RosterEntry, int)>.Shared.Return(unsorted);
    }

    private void MeasureReaches(ReadOnlySpan<RosterEntry> entries, ReadOnlySpan<int> visits, int offset)
    {
        if (entries.Length > SmallRoom)
        {
            MeasureLargeRoom(entries, visits, offset);
            return;
        }

        for (int at = 0, first = 0; at < entries.Length; at++)
        {
            var (_, start, end) = entries[at];
            while (entries[first].End <= start)
            {
                first++;
            }

            var shared = start - end;
            for (var other = first; other < entries.Length && entries[other].Start < end; other++)
            {
                shared += Math.Max(0, Math.Min(end, entries[other].End) - Math.Max(start, entries[other].Start));
            }

            Reaches[visits[at]] = new(offset + first, (uint)shared, isCrowded: false);
        }
    }

    /// <summary>A visit's shared minutes are the room's head count summed over its minutes, so running totals give them at once.</summary>
    private void MeasureLargeRoom(ReadOnlySpan<RosterEntry> entries, ReadOnlySpan<int> visits, int offset)
    {
        Span<int> arrivedBefore = stackalloc int[TimeOfDay.MinutesInDay + 1];
        Span<int> leftBefore = stackalloc int[TimeOfDay.MinutesInDay + 2];
        Span<long> minutesBefore = stackalloc long[TimeOfDay.MinutesInDay + 1];
        foreach (var entry in entries)
        {
            arrivedBefore[entry.Start + 1]++;
            leftBefore[entry.End + 1]++;
        }

        for (var minute = 1; minute <= TimeOfDay.MinutesInDay; minute++)
        {
            arrivedBefore[minute] += arrivedBefore[minute - 1];
            leftBefore[minute] += leftBefore[minute - 1];
            minutesBefore[minute] = minutesBefore[minute - 1] + arrivedBefore[minute] - leftBefore[minute];
        }

        for (int at = 0, first = 0; at < entries.Length; at++)
        {
            var (_, start, end) = entries[at];
            while (entries[first].End <= start)
            {
                first++;
            }

            // Picking blindly from a crowd wastes attempts but reads one entry, where counting through it would read many.
            var count = arrivedBefore[end] - first;
            var (exact, bound) = (minutesBefore[end] - minutesBefore[start] - (end - start), (long)count * (end - start));
            var crowded = count > LongestCount && bound < MostWaste * exact;
            Reaches[visits[at]] = new(offset + first, (uint)(crowded ? bound : exact), crowded);
        }
    }

    private float[] SumByPerson()
    {
        var sums = LargeArray.Uninitialized<float>(Timetable.ByPerson.Owners);
        for (var person = 0; person < sums.Length; person++)
        {
            long sum = 0;
            for (var visit = Timetable.First(person); visit < Timetable.First(person + 1); visit++)
            {
                sum += Reaches[visit].SharedMinutes;
            }

            sums[person] = (long)(float)sum < sum ? MathF.BitIncrement(sum) : sum;
        }

        return sums;
    }
}
