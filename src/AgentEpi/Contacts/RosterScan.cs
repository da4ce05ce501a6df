using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using AgentEpi.Populations;

namespace AgentEpi.Contacts;

/// <summary>
/// Tests a block of roster entries at once. A walk through a museum passes thousands, and no processor could predict which of them count.
/// Where there are no vector instructions, the runtime does the same sums one by one.
/// </summary>
internal static class RosterScan
{
    public const int Block = 32;

    private const int Lanes = 8;

    /// <summary>A bit for each of the first <see cref="Block"/> entries that overlaps a visit and is of a wanted person.</summary>
    /// <param name="firstPerson">People with a lower number are not wanted.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static uint Matches(ReadOnlySpan<RosterEntry> entries, Visit visit, int firstPerson, PeopleSample sample)
    {
        // Each entry is a person in the lower 32 bits of a word, and then its start and its end in 16 bits each.
        var words = MemoryMarshal.Cast<RosterEntry, ulong>(entries[..Math.Min(Block, entries.Length)]);
        var (found, at) = (0u, 0);
        for (; at + Lanes <= words.Length; at += Lanes)
        {
            var (low, high) = (Vector256.Create(words[at..]), Vector256.Create(words[(at + (Lanes / 2))..]));
            var (people, times) = (Vector256.Narrow(low, high), Vector256.Narrow(low >>> 32, high >>> 32));
            var overlaps = Vector256.LessThan(times & Vector256.Create(0xFFFFu), Vector256.Create((uint)visit.End))
                & Vector256.GreaterThan(times >>> 16, Vector256.Create((uint)visit.Start));
            var wanted = Vector256.GreaterThanOrEqual(people, Vector256.Create((uint)firstPerson)) & sample.Holds(people);
            found |= (overlaps & wanted).ExtractMostSignificantBits() << at;
        }

        for (; at < words.Length; at++)
        {
            var entry = entries[at];
            found |= (visit.MinutesSharedWith(entry.Start, entry.End) > 0 && entry.Person >= firstPerson && sample.Holds(entry.Person) ? 1u : 0) << at;
        }

        return found;
    }
}
