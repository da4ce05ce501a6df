namespace AgentEpi.Populations;

/// <summary>Items in one flat array, grouped by their owner: a person's visits, or a room's people.</summary>
/// <param name="Starts">Where each owner's items begin, with the total as a last entry.</param>
internal readonly record struct Grouped<T>(int[] Starts, T[] Items)
{
    public int Owners => Starts.Length - 1;

    public Span<T> this[int owner] => Items.AsSpan(Starts[owner], Starts[owner + 1] - Starts[owner]);
}

internal static class Grouped
{
    /// <summary>Groups items by a counting sort, which keeps their order. An item whose owner is negative is left out.</summary>
    public static Grouped<T> By<T>(int owners, int count, Func<int, int> ownerOf, Func<int, T> itemOf)
    {
        var starts = new int[owners + 1];
        for (var index = 0; index < count; index++)
        {
            if (ownerOf(index) is >= 0 and var owner)
            {
                starts[owner]++;
            }
        }

        RunningTotals(starts);
        var items = new T[starts[^1]];
        for (var index = count - 1; index >= 0; index--)
        {
            if (ownerOf(index) is >= 0 and var owner)
            {
                items[--starts[owner]] = itemOf(index);
            }
        }

        return new(starts, items);
    }

    /// <summary>Turns counts into the index at which each owner's items end.</summary>
    public static void RunningTotals(Span<int> counts)
    {
        for (var owner = 1; owner < counts.Length; owner++)
        {
            counts[owner] = checked(counts[owner] + counts[owner - 1]);
        }
    }
}
