using System.Runtime.InteropServices;

namespace AgentEpi.Contacts.Mixing;

/// <summary>One thread's running totals, by layer (a class of places), group and other group.</summary>
internal sealed class MixingTally(int layers, int groups)
{
    private const int MostDenseCells = 1 << 18;

    // An array is several times faster, but thousands of groups would make it huge and nearly empty.
    private readonly ContactTotal[]? dense =
        (long)layers * groups * groups <= MostDenseCells ? new ContactTotal[layers * groups * groups] : null;
    private readonly Dictionary<long, ContactTotal> sparse = [];

    public IEnumerable<(int Layer, int Group, int Other, ContactTotal Total)> Cells =>
        from cell in dense?.Select((total, index) => KeyValuePair.Create((long)index, total)) ?? sparse
        where cell.Value.Contacts > 0
        select ((int)(cell.Key / groups / groups), (int)(cell.Key / groups % groups), (int)(cell.Key % groups), cell.Value);

    public void Add(int layer, int group, int other, float minutes)
    {
        var index = ((((long)layer * groups) + group) * groups) + other;
        ref var total = ref dense is null ? ref CollectionsMarshal.GetValueRefOrAddDefault(sparse, index, out _) : ref dense[index];
        total += ContactTotal.Of(minutes);
    }
}
