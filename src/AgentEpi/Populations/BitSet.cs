using System.Numerics;

namespace AgentEpi.Populations;

/// <summary>A set of row numbers at one bit a row, so that four million people fit in a processor's cache.</summary>
internal sealed class BitSet(int length)
{
    private readonly ulong[] words = new ulong[(length + 63L) / 64];

    public int Length => length;

    public bool this[int row]
    {
        get => ((words[row >> 6] >> row) & 1) != 0;
        set => words[row >> 6] = value ? words[row >> 6] | (1UL << row) : words[row >> 6] & ~(1UL << row);
    }

    public static BitSet Where(int length, Func<int, bool> holds)
    {
        var set = new BitSet(length);
        for (var row = 0; row < length; row++)
        {
            set.words[row >> 6] |= (holds(row) ? 1UL : 0) << row;
        }

        return set;
    }

    public static BitSet All(int length)
    {
        var set = new BitSet(length);
        Array.Fill(set.words, ulong.MaxValue);
        if (length % 64 != 0)
        {
            set.words[^1] = (1UL << length) - 1;
        }

        return set;
    }

    public int Count() => words.Sum(BitOperations.PopCount);

    public BitSet And(BitSet other) => Combine(other, (mine, theirs) => mine & theirs);

    public BitSet Or(BitSet other) => Combine(other, (mine, theirs) => mine | theirs);

    public BitSet Except(BitSet other) => Combine(other, (mine, theirs) => mine & ~theirs);

    /// <param name="into">A set of the same length to overwrite.</param>
    public BitSet Copy(BitSet? into = null)
    {
        into ??= new(length);
        words.CopyTo(into.words, 0);
        return into;
    }

    /// <summary>The members in rising order.</summary>
    public IEnumerable<int> Rows()
    {
        for (var word = 0; word < words.Length; word++)
        {
            for (var bits = words[word]; bits != 0; bits &= bits - 1)
            {
                yield return (word * 64) + BitOperations.TrailingZeroCount(bits);
            }
        }
    }

    private BitSet Combine(BitSet other, Func<ulong, ulong, ulong> combine)
    {
        var set = new BitSet(length);
        for (var word = 0; word < words.Length; word++)
        {
            set.words[word] = combine(words[word], other.words[word]);
        }

        return set;
    }
}
