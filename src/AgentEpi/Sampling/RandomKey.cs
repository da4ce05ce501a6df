using System.IO.Hashing;
using System.Text;

namespace AgentEpi.Sampling;

/// <summary>
/// The address of a random draw: a hash of the seed and of everything that says what the draw is for.
/// The same address gives the same draw on any thread and in any order.
/// </summary>
internal readonly record struct RandomKey(ulong Bits)
{
    public static RandomKey FromSeed(long seed) => new(Mix(Mix((ulong)seed) + 0x2545F4914F6CDD1D));

    /// <summary>One draw from (0, 1), both ends excluded.</summary>
    public double Uniform => ToUniform(Bits);

    /// <summary>Each part is hashed before the next joins, so (seed 1, person 2) is unrelated to (seed 2, person 1).</summary>
    public RandomKey With(long part) => new(Mix(Bits + (((ulong)part + 1) * 0xD1342543DE82EF95)));

    public RandomKey With(string purpose) => With((long)XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(purpose)));

    /// <summary>A sequence of draws that belongs to this key alone.</summary>
    public RandomStream Stream() => new(Bits);

    /// <summary>The finalizer of SplitMix64 (Steele, Lea and Flood 2014): a bijection in which every bit affects all others.</summary>
    internal static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    internal static double ToUniform(ulong bits) => ((long)(bits >> 12) + 0.5) * (1.0 / (1L << 52));
}
