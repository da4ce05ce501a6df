using AgentEpi.Files;
using AgentEpi.Populations.Attributes;

namespace AgentEpi.Populations.Storage;

/// <summary>The ids of the people or the places, numbered in file order, with the line of each.</summary>
/// <param name="path">The table that lists them.</param>
internal sealed class IdIndex(string path)
{
    private readonly Dictionary<string, int> rows = [];
    private readonly List<string> ids = [];
    private readonly List<int> lines = [];
    private int lastFound;

    public int Count => ids.Count;

    public string this[int row] => ids[row];

    public Location At(int row) => new(path, lines[row]);

    public void Add(TableReader table, int column)
    {
        var id = table.Text(column);
        if (!rows.TryAdd(id, ids.Count))
        {
            throw table.At(column).Error($"the id \"{id}\" is repeated. It is also on line {lines[rows[id]]}.");
        }

        ids.Add(id);
        lines.Add(table.Line);
    }

    /// <summary>The row of the id in a cell of another table.</summary>
    public int Find(TableReader table, int column)
    {
        // A person's rows mostly stand together, and comparing is far cheaper than a cache miss in the dictionary.
        var id = table.Text(column);
        if (Count > 0 && id == ids[lastFound])
        {
            return lastFound;
        }

        // pandas writes whole-number ids as 29.0 in a column that has blanks.
        return rows.TryGetValue(id, out lastFound) || (id is [.. var whole, '.', '0'] && rows.TryGetValue(whole, out lastFound))
            ? lastFound
            : throw table.At(column).Error($"there is no \"{id}\" in {Path.GetFileName(path)}. {Hint(id)}");
    }

    /// <summary>The same, but −1 for a blank cell. <c>NA</c> is a blank unless it is an id.</summary>
    public int FindOptional(TableReader table, int column) =>
        table.OptionalText(column) is not null || rows.ContainsKey(table.Cell(column)) ? Find(table, column) : -1;

    public IdColumn ToColumn() => new([.. ids], "", Count);

    private string Hint(string id) =>
        ids.Find(known => known.TrimStart('0') == id.TrimStart('0')) is { } padded
            ? $"It has \"{padded}\". A spreadsheet drops leading zeros unless the column is formatted as text."
            : Spelling.Nearest(id, ids.Take(10_000)) is { } nearest ? $"Did you mean \"{nearest}\"? If not, add it there."
            : "Add it there.";
}
