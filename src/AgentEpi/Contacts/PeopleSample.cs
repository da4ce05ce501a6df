using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using AgentEpi.Sampling;

namespace AgentEpi.Contacts;

/// <summary>A random share of all people, each drawn by a hash of 32 bits, so that eight can be tested at once.</summary>
internal readonly struct PeopleSample(RandomKey key, double share)
{
    // The constants of MurmurHash3's finalizer.
    private const uint FirstFactor = 0x85EBCA6B;
    private const uint SecondFactor = 0xC2B2AE35;

    private readonly uint before = (uint)key.Bits;
    private readonly uint between = (uint)(key.Bits >> 32);

    /// <summary>Against the hash's upper 31 bits, so that shares of 0 and 1 are exact.</summary>
    private readonly uint bar = (uint)(share * (1L << 31));

    public static PeopleSample Everyone { get; } = new(default, 1);

    public bool Holds(int person) => Holds(Vector256.Create((uint)person))[0] != 0;

    /// <summary>All bits are set for each person who is in the sample.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<uint> Holds(Vector256<uint> people)
    {
        var bits = (people ^ Vector256.Create(before)) * FirstFactor;
        bits = ((bits ^ (bits >>> 16)) + Vector256.Create(between)) * FirstFactor;
        bits = (bits ^ (bits >>> 13)) * SecondFactor;
        return Vector256.LessThan((bits ^ (bits >>> 16)) >>> 1, Vector256.Create(bar));
    }
}
