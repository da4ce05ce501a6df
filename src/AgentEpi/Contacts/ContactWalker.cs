using System.Numerics;
using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Contacts;

/// <summary>Lists one person's contacts at a time, in memory that it reuses. Each thread needs its own.</summary>
/// <param name="present">The people who are in the scenario; null for everyone.</param>
internal sealed class ContactWalker(BitSet? present = null)
{
    private readonly List<Stay> stays = [];
    private readonly List<Stay> othersStays = [];
    private Contact[] contacts = new Contact[64];
    private int[] slots = [];
    private int count;

    /// <summary>The other people who are listed at all.</summary>
    public PeopleSample Sample { get; set; } = PeopleSample.Everyone;

    /// <summary>A person's contacts, one for each other person and place. They stay valid until the next call.</summary>
    /// <param name="firstOther">Leaves out people with a lower number. Pass the person's own plus 1 to meet each pair once.</param>
    public ReadOnlySpan<Contact> Of(int person, ContactDay day, int firstOther = 0) => At(places: null, person, day, firstOther);

    /// <summary>The same at some places only; null stands for anywhere.</summary>
    public ReadOnlySpan<Contact> At(BitSet? places, int person, ContactDay day, int firstOther = 0)
    {
        count = 0;
        if (present?[person] == false)
        {
            return [];
        }

        var whereabouts = day.Whereabouts;
        stays.Clear();
        whereabouts.Collect(person, 0, TimeOfDay.MinutesInDay, stays);
        foreach (var stay in stays)
        {
            if (stay.Reason == StayReason.Planned)
            {
                Prefetch.Of(day.Planned.Entries, day.Planned.Reaches[stay.Index].First);
                Prefetch.Of(day.Planned.ByRoom.Starts, stay.Visit.Room);
                Prefetch.Of(whereabouts.Population.Rooms.PlaceOf, stay.Visit.Room);
            }
        }

        foreach (var stay in stays)
        {
            var place = whereabouts.PlaceOf(stay.Visit.Room);
            if (places?[place] == false)
            {
                continue;
            }

            AddPlanned(person, stay, place, day, firstOther);
            AddDisplaced(person, stay.Visit, place, day.Homes, StayReason.SentHome, whereabouts, firstOther);
            AddDisplaced(person, stay.Visit, place, day.Detours, StayReason.Detour, whereabouts, firstOther);
        }

        foreach (var link in whereabouts.Population.Links is { } links ? links[person] : [])
        {
            var isWanted = link.Other >= firstOther && (places is null || (link.Place >= 0 && places[link.Place]));
            if (isWanted && Sample.Holds(link.Other) && whereabouts.Keeps(person, link) && whereabouts.Keeps(link.Other, link))
            {
                Add(link.Other, link.Place, link.Minutes);
            }
        }

        return Merged();
    }

    private void AddPlanned(int person, Stay stay, int place, ContactDay day, int firstOther)
    {
        var (visit, rosters, whereabouts) = (stay.Visit, day.Planned, day.Whereabouts);
        if (visit.Room >= rosters.ByRoom.Owners)
        {
            return;
        }

        var first = stay.Reason == StayReason.Planned ? rosters.Reaches[stay.Index].First : rosters.ByRoom.Starts[visit.Room];
        var entries = rosters.Entries.AsSpan(first..rosters.ByRoom.Starts[visit.Room + 1]);
        for (var block = 0; block < entries.Length && entries[block].Start < visit.End; block += RosterScan.Block)
        {
            for (var found = RosterScan.Matches(entries[block..], visit, firstOther, Sample); found != 0; found &= found - 1)
            {
                var at = block + BitOperations.TrailingZeroCount(found);
                var other = entries[at];
                if (other.Person != person && whereabouts.IsToday(rosters.PatternOf(first + at))
                    && whereabouts.Keeps(other.Person, visit.Room, place))
                {
                    Add(other.Person, place, visit.MinutesSharedWith(other.Start, other.End));
                }
            }
        }
    }

    private void AddDisplaced(
        int person, Visit visit, int place, Rosters? spare, StayReason reason, Whereabouts whereabouts, int firstOther)
    {
        if (spare is null || visit.Room >= spare.ByRoom.Owners)
        {
            return;
        }

        var last = spare.ByRoom.Starts[visit.Room + 1];
        for (var entry = spare.ByRoom.Starts[visit.Room]; entry < last && spare.Entries[entry].Start < visit.End; entry++)
        {
            var other = spare.Entries[entry];
            var (start, end) = (Math.Max(visit.Start, other.Start), Math.Min(visit.End, other.End));
            if (start < end && other.Person >= firstOther && other.Person != person && whereabouts.MayBeDiverted(other.Person)
                && Sample.Holds(other.Person) && whereabouts.IsToday(spare.PatternOf(entry)))
            {
                othersStays.Clear();
                whereabouts.Collect(other.Person, start, end, othersStays);
                foreach (var stay in othersStays)
                {
                    if (stay.Reason == reason && stay.Visit.Room == visit.Room)
                    {
                        Add(other.Person, place, stay.Visit.MinutesSharedWith(start, end));
                    }
                }
            }
        }
    }

    private void Add(int other, int place, float minutes)
    {
        if (minutes > 0 && present?[other] != false)
        {
            Reserve(1);
            contacts[count++] = new(other, place, minutes);
        }
    }

    private void Reserve(int more)
    {
        if (count + more > contacts.Length)
        {
            Array.Resize(ref contacts, 2 * (count + more));
        }
    }

    /// <summary>Adds up the meetings of one pair at one place, through a hash table no larger than this person needs.</summary>
    private ReadOnlySpan<Contact> Merged()
    {
        var bits = BitOperations.Log2((uint)count | 1) + 3;
        slots = slots.Length < 1 << bits ? new int[1 << bits] : slots;
        slots.AsSpan(0, 1 << bits).Clear();
        var merged = 0;
        foreach (var contact in contacts.AsSpan(0, count))
        {
            var slot = (int)(((uint)contact.Other * 0x9E3779B9) >> (32 - bits));
            while (slots[slot] > 0
                && (contacts[slots[slot] - 1].Other != contact.Other || contacts[slots[slot] - 1].Place != contact.Place))
            {
                slot = (slot + 1) & ((1 << bits) - 1);
            }

            if (slots[slot] > 0)
            {
                contacts[slots[slot] - 1].Minutes += contact.Minutes;
            }
            else
            {
                contacts[merged] = contact;
                slots[slot] = ++merged;
            }
        }

        return contacts.AsSpan(0, merged);
    }
}
