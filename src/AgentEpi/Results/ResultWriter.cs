using AgentEpi.Files;

namespace AgentEpi.Results;

/// <summary>Streams tables into a folder, one file for each name, with the same leading columns in all.</summary>
internal sealed class ResultWriter(string folder, IReadOnlyList<string> leadingColumns) : IDisposable
{
    private readonly Dictionary<string, (TableWriter File, IReadOnlyList<string> Columns)> open = [];

    public void Append(ReadOnlySpan<Cell> leading, ResultTable table)
    {
        if (!open.TryGetValue(table.Name, out var output))
        {
            foreach (var name in leadingColumns.Intersect(table.Columns, StringComparer.OrdinalIgnoreCase))
            {
                throw new InputException($"{table.Name}.csv has a column \"{name}\" already. Give the sweep another short name.");
            }

            open[table.Name] = output = (new(Path.Combine(folder, $"{table.Name}.csv"), [.. leadingColumns, .. table.Columns]),
                table.Columns);
        }

        if (!output.Columns.SequenceEqual(table.Columns))
        {
            throw new InputException(
                $"The scenarios of one study must have the same states, but {table.Name}.csv would need the columns "
                + $"{string.Join(", ", output.Columns)} and also {string.Join(", ", table.Columns)}.");
        }

        foreach (var row in table.Rows)
        {
            Write(leading, output.File);
            Write(row, output.File);
            output.File.EndRow();
        }
    }

    public void Dispose()
    {
        foreach (var (file, _) in open.Values)
        {
            file.Dispose();
        }
    }

    private static void Write(ReadOnlySpan<Cell> cells, TableWriter file)
    {
        foreach (var cell in cells)
        {
            cell.WriteTo(file);
        }
    }
}
