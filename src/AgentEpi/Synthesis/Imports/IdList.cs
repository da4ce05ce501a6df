using System.Runtime.InteropServices;
using AgentEpi.Files;
using AgentEpi.Populations.Attributes;

namespace AgentEpi.Synthesis.Imports;

/// <summary>Ids, numbered in the order first seen.</summary>
/// <param name="path">The file that lists them all, or null when they are gathered from the rows that use them.</param>
internal sealed class IdList(string? path)
{
    private readonly Dictionary<string, int> rows = [];
    private readonly List<string> ids = [];

    public int Count => ids.Count;

    public string this[int row] => ids[row];

    public int Add(string id, Location location)
    {
        ids.Add(rows.TryAdd(id, ids.Count) ? id : throw location.Error($"the id \"{id}\" is repeated. Keep one row for it."));
        return ids.Count - 1;
    }

    /// <summary>−1 for an id that is not listed.</summary>
    public int IndexOf(string id) => rows.GetValueOrDefault(id, -1);

    /// <summary>The number of an id. A new one is added, unless a file lists them all.</summary>
    public int Find(ReadOnlySpan<char> id, Location location)
    {
        ref var row = ref CollectionsMarshal.GetValueRefOrNullRef(rows.GetAlternateLookup<ReadOnlySpan<char>>(), id);
        return !System.Runtime.CompilerServices.Unsafe.IsNullRef(ref row) ? row
            : path is null ? Add(id.ToString(), location)
            : throw location.Error($"there is no \"{id}\" in {Path.GetFileName(path)}. Add it there.");
    }

    public int Find(TableReader table, int column) =>
        table.Id(column) is var id && rows.TryGetValue(id, out var row) ? row : Find(id, table.At(column));

    public IdColumn ToColumn() => new([.. ids], "", Count);
}
