using AgentEpi.Files;
using AgentEpi.Populations.Attributes;

namespace AgentEpi.Synthesis.CareHomes;

/// <summary>
/// Rows to go after those of a table of people or places. Columns keep their compact forms, and the table is left as it is.
/// </summary>
internal sealed class NewRows(AttributeTable table, string idColumn, string idPrefix = "care-")
{
    private readonly OrderedDictionary<string, Dictionary<int, string>> cells = [];

    /// <summary>The old rows and the new.</summary>
    public int Count { get; private set; } = table.Count;

    /// <summary>Adds a row and returns its number. Cells of columns that the table lacks are dropped.</summary>
    public int Add(params (string Column, string Text)[] row)
    {
        foreach (var (column, text) in row.Where(cell => table[cell.Column] is not null))
        {
            Set(Count, column, text);
        }

        return Count++;
    }

    /// <summary>Sets a cell of an old or a new row, and adds its column if need be.</summary>
    public void Set(int row, string column, string text)
    {
        cells.TryAdd(column, []);
        cells[column][row] = text;
    }

    public AttributeTable ToTable()
    {
        var longer = new AttributeTable(Count);
        foreach (var name in table.Columns.Keys.Union(cells.Keys))
        {
            longer.Set(name, name == idColumn ? Ids(table[name]!) : Extend(table[name], cells.GetValueOrDefault(name) ?? []));
        }

        return longer;
    }

    private IdColumn Ids(Column old)
    {
        if (old is IdColumn numbered && numbered.Names.Length < old.Count)
        {
            return new(numbered.Names, numbered.Prefix, Count);
        }

        var (names, prefix) = ((old as IdColumn)?.Names ?? [.. Enumerable.Range(0, old.Count).Select(old.Text)], idPrefix);
        while (Array.Exists(names, name => name.StartsWith(prefix, StringComparison.Ordinal)))
        {
            prefix = "new-" + prefix;
        }

        return new(names, prefix, Count);
    }

    private Column Extend(Column? old, Dictionary<int, string> given)
    {
        var added = Enumerable.Range(table.Count, Count - table.Count)
            .Select(row => Numbers.TryParse(given.GetValueOrDefault(row, ""), out var number) ? number : double.NaN).ToList();
        var keepsOldRows = given.Keys.All(row => row >= table.Count);
        return old switch
        {
            NumberColumn<int> whole when keepsOldRows && added.TrueForAll(double.IsInteger) =>
                new NumberColumn<int>([.. whole.Values, .. added.Select(number => (int)number).ToArray()]),
            NumberColumn<float> floats when keepsOldRows =>
                new NumberColumn<float>([.. floats.Values, .. added.Select(number => (float)number).ToArray()]),
            NumberColumn<double> doubles when keepsOldRows => new NumberColumn<double>([.. doubles.Values, .. added]),
            _ => Coded(old?.Coded(), given, keepsOldRows),
        };
    }

    private CodedColumn Coded(CodedColumn? old, Dictionary<int, string> given, bool keepsOldRows)
    {
        var hasBlanks = old is null || Enumerable.Range(table.Count, Count - table.Count).Any(row => !given.ContainsKey(row));
        string[] labels =
            [.. (old?.Labels ?? []).Union(hasBlanks ? [""] : []).Union(given.OrderBy(cell => cell.Key).Select(cell => cell.Value))];
        var codes = labels.Index().ToDictionary(label => label.Item, label => label.Index);
        var (blank, firstGiven) = (codes.GetValueOrDefault(""), keepsOldRows ? table.Count : 0);
        return new(labels, Count, row =>
            row >= firstGiven && given.TryGetValue(row, out var text) ? codes[text]
            : row < table.Count && old is not null ? old.Code(row) : blank);
    }
}
