using AgentEpi.Files;

namespace AgentEpi.Populations.Attributes;

/// <summary>Named columns of equal length: the people, the places or the zones of a population.</summary>
internal sealed class AttributeTable(int count)
{
    private readonly OrderedDictionary<string, Column> columns = [];

    public int Count => count;

    public IReadOnlyDictionary<string, Column> Columns => columns;

    /// <summary>The column of that name, or null.</summary>
    public Column? this[string name] => columns.GetValueOrDefault(name);

    /// <summary>Adds a column, or replaces the one of that name, and returns this table.</summary>
    public AttributeTable Set(string name, Column column)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(column.Count, count);
        columns[name] = column;
        return this;
    }

    /// <summary>NaN when the column is absent or the cell is blank.</summary>
    public double Number(string name, int row) => this[name]?.Number(row) ?? double.NaN;

    public void WriteCsv(string path)
    {
        using var table = new TableWriter(path, columns.Keys);
        for (var row = 0; row < count; row++)
        {
            foreach (var column in columns.Values)
            {
                table.Cell(column.Text(row));
            }

            table.EndRow();
        }
    }
}
