using System.Runtime.InteropServices;
using AgentEpi.Contacts;
using AgentEpi.Populations;
using AgentEpi.Sampling;

namespace AgentEpi.Agents;

/// <summary>
/// Makes the attempts of infectious people in rooms. Nearly all the time goes to cache misses, so a batch of people passes through
/// short loops, each of which asks for the memory that the next will read.
/// </summary>
internal sealed class RoomAttempts(double transmissibility, BitSet susceptible)
{
    private const int Batch = 1024;

    /// <summary>Visits, reaches and roster entries are eight bytes each.</summary>
    private const int InCacheLine = 8;
    private const int LookAhead = 16;

    /// <summary>Above this many attempts a minute, most would hit someone already infected; going through the roster is quicker.</summary>
    private const double DenseRate = 0.05;

    private readonly List<Emitter> emitters = [];
    private readonly List<Attempt> attempts = [];
    private readonly List<Contact> contacts = [];
    private readonly List<Stay> stays = [];

    public void Make(ReadOnlySpan<Source> sources, Layer layer, List<Exposure> exposures)
    {
        for (var first = 0; first < sources.Length; first += Batch)
        {
            FindEmitters(sources[first..], layer, exposures);
            var timetable = layer.Rosters.Timetable;
            foreach (var emitter in CollectionsMarshal.AsSpan(emitters))
            {
                for (int visit = timetable.First(emitter.Person),
                    last = timetable.First(emitter.Person + 1) - 1; visit < last + InCacheLine; visit += InCacheLine)
                {
                    Prefetch.Of(layer.Rosters.Reaches, Math.Min(visit, last));
                    Prefetch.Of(timetable.Visits, Math.Min(visit, last));
                }

                if (timetable.Patterns.Length > 0)
                {
                    Prefetch.Of(timetable.Patterns, timetable.First(emitter.Person));
                }
            }

            PlaceAttempts(layer);
            FindContacts(layer);
            foreach (var (infector, person, room, minute, chance) in CollectionsMarshal.AsSpan(contacts))
            {
                TryToInfect(infector, person, room, minute, chance, layer, exposures);
            }
        }
    }

    /// <summary>Finds those of a batch who make any attempt today, with the shared minute of their first.</summary>
    private void FindEmitters(ReadOnlySpan<Source> sources, Layer layer, List<Exposure> exposures)
    {
        emitters.Clear();
        var sharedMinutes = layer.Rosters.SharedMinutes;
        for (var index = 0; index < Math.Min(Batch, sources.Length); index++)
        {
            Prefetch.Of(sharedMinutes, sources[Math.Min(index + LookAhead, sources.Length - 1)].Person);
            var source = sources[index];
            var (rate, key) = (transmissibility * source.Infectivity, layer.Key.With(source.Identity));
            if (rate > DenseRate)
            {
                TryEveryone(source.Person, rate, key, layer, exposures);
            }
            else if (key.Uniform < rate * sharedMinutes[source.Person])
            {
                // −log(1 − u) is at least u, so most people were ruled out without the logarithm.
                emitters.Add(new(source.Person, key, -Math.Log(1 - key.Uniform) / rate, 1 / rate));
                Prefetch.Of(layer.Rosters.Timetable.ByPerson.Starts, source.Person);
            }
        }
    }

    /// <summary>Lays each person's visits of the day end to end, by their shared minutes, and sees in which the attempts fall.</summary>
    private void PlaceAttempts(Layer layer)
    {
        attempts.Clear();
        var (rosters, timetable, whereabouts) = (layer.Rosters, layer.Rosters.Timetable, layer.Whereabouts);
        foreach (var (person, key, firstOffset, meanGap) in CollectionsMarshal.AsSpan(emitters))
        {
            var (offset, random) = (firstOffset, key.Stream());
            for (int visit = timetable.First(person), end = timetable.First(person + 1); visit < end; visit++)
            {
                var reach = whereabouts.IsToday(timetable.PatternOf(visit)) ? rosters.Reaches[visit] : default;
                for (; offset < reach.SharedMinutes; offset += random.Exponential() * meanGap)
                {
                    attempts.Add(new(person, timetable.Visits[visit], reach, offset, random.Uniform()));
                }

                offset -= reach.SharedMinutes;
            }
        }
    }

    /// <summary>Keeps the attempts that reach someone susceptible.</summary>
    private void FindContacts(Layer layer)
    {
        var rosters = layer.Rosters;
        contacts.Clear();
        var all = CollectionsMarshal.AsSpan(attempts);
        for (var index = 0; index < all.Length; index++)
        {
            var ahead = all[Math.Min(index + LookAhead, all.Length - 1)];
            Prefetch.Of(rosters.Entries, Rosters.FirstRead(ahead.Visit, ahead.Reach, ahead.Offset));
            if (!ahead.Reach.IsCrowded)
            {
                Prefetch.Of(rosters.Entries, ahead.Reach.First + InCacheLine);
            }

            var (person, visit, reach, offset, chance) = all[index];
            var (entry, minute) = rosters.Pick(person, visit, reach, offset);
            if (entry >= 0 && IsOpenTo(layer, entry))
            {
                contacts.Add(new(person, rosters.Entries[entry].Person, visit.Room, minute, chance));
                Prefetch.Of(layer.Whereabouts.Population.Rooms.PlaceOf, visit.Room);
            }
        }
    }

    /// <summary>The same process for a very infectious person, run pair by pair and only as far as each pair's first success.</summary>
    private void TryEveryone(int infector, double rate, RandomKey key, Layer layer, List<Exposure> exposures)
    {
        var (rosters, timetable) = (layer.Rosters, layer.Rosters.Timetable);
        for (var index = timetable.First(infector); index < timetable.First(infector + 1); index++)
        {
            var (visit, first) = (timetable.Visits[index], rosters.Reaches[index].First);
            var end = layer.Whereabouts.IsToday(timetable.PatternOf(index)) ? rosters.EndOfReach(visit, first) : first;
            for (var entry = first; entry < end; entry++)
            {
                if (!IsOpenTo(layer, entry))
                {
                    continue;
                }

                var other = rosters.Entries[entry];
                var random = key.With(index).With(entry).Stream();
                double minute = Math.Max(visit.Start, other.Start);
                do
                {
                    minute += random.Exponential() / rate;
                }
                while (minute < Math.Min(visit.End, other.End)
                    && !TryToInfect(infector, other.Person, visit.Room, minute, random.Uniform(), layer, exposures));
            }
        }
    }

    private bool IsOpenTo(Layer layer, int entry) =>
        susceptible[layer.Rosters.Entries[entry].Person] && layer.Whereabouts.IsToday(layer.Rosters.PatternOf(entry));

    private bool TryToInfect(int infector, int person, int room, double minute, double chance, Layer layer, List<Exposure> exposures)
    {
        var place = layer.Whereabouts.PlaceOf(room);
        if (layer.Conditions.ArePlain
            || (Meet(infector, person, room, place, (int)minute, layer)
            && layer.Tier + chance < layer.Conditions.Multiplier(infector, person, place)))
        {
            exposures.Add(new(person, infector, place, (float)minute));
            return true;
        }

        return false;
    }

    /// <summary>Whether both people are in the room. A meeting belongs to the layer of the less ordinary of their two reasons.</summary>
    private bool Meet(int infector, int person, int room, int place, int minute, Layer layer)
    {
        if (layer.Reason == StayReason.Planned)
        {
            return layer.Whereabouts.Keeps(infector, room, place) && layer.Whereabouts.Keeps(person, room, place);
        }

        return (layer.Whereabouts.MayBeDiverted(infector) || layer.Whereabouts.MayBeDiverted(person))
            && ReasonIn(room, infector, minute, layer) is { } first && ReasonIn(room, person, minute, layer) is { } second
            && (first > second ? first : second) == layer.Reason;
    }

    private StayReason? ReasonIn(int room, int person, int minute, Layer layer)
    {
        stays.Clear();
        layer.Whereabouts.Collect(person, minute, minute + 1, stays);
        return stays is [var stay] && stay.Visit.Room == room ? stay.Reason : null;
    }

    /// <summary>One set of rosters with its own draws.</summary>
    internal sealed record Layer(Conditions Conditions, Rosters Rosters, StayReason Reason, int Tier, RandomKey Key)
    {
        public Whereabouts Whereabouts { get; } = Conditions.Contacts.Whereabouts;
    }

    private readonly record struct Emitter(int Person, RandomKey Key, double FirstOffset, double MeanGap);

    private readonly record struct Contact(int Infector, int Person, int Room, double Minute, double Chance);

    private readonly record struct Attempt(int Person, Visit Visit, Reach Reach, double Offset, double Chance);
}
