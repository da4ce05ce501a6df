using System.Runtime.InteropServices;

namespace AgentEpi.Agents;

/// <summary>
/// The infectious people of a run. They stay in order of person if each day's are added in that order; no result depends on it.
/// </summary>
internal sealed class SourceList
{
    private readonly List<Source> added = [];
    private List<Source> today = [];
    private List<Source> spare = [];

    /// <summary>As of the last <see cref="Settle"/>.</summary>
    public List<Source> Today => today;

    public void Add(Source source) => added.Add(source);

    /// <summary>Merges in those who were added, and drops those whose state has ended.</summary>
    public void Settle(int day)
    {
        CollectionsMarshal.SetCount(spare, today.Count + added.Count);
        var merged = CollectionsMarshal.AsSpan(spare);
        var newcomers = CollectionsMarshal.AsSpan(added);
        int count = 0, next = 0;
        foreach (var source in CollectionsMarshal.AsSpan(today))
        {
            while (next < newcomers.Length && newcomers[next].Person < source.Person)
            {
                merged[count++] = newcomers[next++];
            }

            merged[count] = source;
            count += source.Until >= day ? 1 : 0;
        }

        newcomers[next..].CopyTo(merged[count..]);
        CollectionsMarshal.SetCount(spare, count + newcomers.Length - next);
        (today, spare) = (spare, today);
        added.Clear();
    }
}
