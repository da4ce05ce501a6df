namespace AgentEpi.Agents;

/// <summary>Sorts a day's people by number, several times faster than by comparing them, and reuses its memory.</summary>
internal sealed class RadixSorter
{
    private const int DigitBits = 11;
    private const int FewItems = 400;

    private int[] items = [];
    private int[] spare = [];

    /// <summary>The result stays valid until the next call.</summary>
    /// <param name="limit">All numbers are from 0 up to but not including this.</param>
    public ReadOnlySpan<int> Sorted(ReadOnlySpan<int> numbers, int limit)
    {
        if (items.Length < numbers.Length)
        {
            (items, spare) = (new int[numbers.Length + (numbers.Length / 2)], new int[numbers.Length + (numbers.Length / 2)]);
        }

        numbers.CopyTo(items);
        if (numbers.Length <= FewItems)
        {
            items.AsSpan(0, numbers.Length).Sort();
        }

        for (var shift = 0; numbers.Length > FewItems && (long)(limit - 1) >> shift > 0; shift += DigitBits)
        {
            Distribute(items.AsSpan(0, numbers.Length), spare, shift);
            (items, spare) = (spare, items);
        }

        return items.AsSpan(0, numbers.Length);
    }

    private static void Distribute(ReadOnlySpan<int> from, Span<int> to, int shift)
    {
        const int Mask = (1 << DigitBits) - 1;
        Span<int> next = stackalloc int[Mask + 2];
        foreach (var number in from)
        {
            next[((number >> shift) & Mask) + 1]++;
        }

        Populations.Grouped.RunningTotals(next);
        foreach (var number in from)
        {
            to[next[(number >> shift) & Mask]++] = number;
        }
    }
}
