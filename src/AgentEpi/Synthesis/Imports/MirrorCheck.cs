using System.Runtime.InteropServices;
using AgentEpi.Sampling;

namespace AgentEpi.Synthesis.Imports;

/// <summary>
/// Finds whether every directed edge has its reverse, in any order and without keeping them. An edge adds a hash to the total of the
/// earlier of its two people, and its reverse takes the same hash away.
/// </summary>
internal sealed class MirrorCheck
{
    private static readonly RandomKey Hashes = RandomKey.FromSeed(0).With("mirror");

    private readonly List<long> totals = [];

    public long Rows { get; private set; }

    /// <summary>The first person with an edge that has no reverse, or −1.</summary>
    public int FirstUnmatched => totals.FindIndex(total => total != 0);

    public void Add(int person, int other, int place, double minutes)
    {
        var (first, second) = (Math.Min(person, other), Math.Max(person, other));
        while (totals.Count <= first)
        {
            totals.Add(0);
        }

        var hash = (long)(Hashes.With(second).With(place).With(BitConverter.SingleToInt32Bits((float)minutes)).Uniform * (1L << 53));
        CollectionsMarshal.AsSpan(totals)[first] += person < other ? hash : -hash;
        Rows++;
    }
}
