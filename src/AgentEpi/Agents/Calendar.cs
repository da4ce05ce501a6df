namespace AgentEpi.Agents;

/// <summary>What is due on each day of a run. Anything due after the last day is dropped.</summary>
internal sealed class Calendar<T>(int days)
{
    private readonly List<T>?[] due = new List<T>?[days];
    private readonly Stack<List<T>> spare = [];
    private List<T> taken = [];

    public void Add(int day, T item)
    {
        if (day < due.Length)
        {
            (due[day] ??= spare.TryPop(out var list) ? list : []).Add(item);
        }
    }

    /// <summary>Removes and returns a day's items, which stay valid until the next call.</summary>
    public ReadOnlySpan<T> Take(int day)
    {
        if (due[day] is not { } items)
        {
            return [];
        }

        taken.Clear();
        spare.Push(taken);
        (taken, due[day]) = (items, null);
        return System.Runtime.InteropServices.CollectionsMarshal.AsSpan(items);
    }
}
