using Parquet;
using Parquet.Schema;

namespace AgentEpi.Files;

/// <summary>Writes a Parquet file cell by cell, holding one row group at a time. Empty text and NaN are written as missing.</summary>
internal sealed class ParquetTableWriter : IDisposable
{
    public const int RowsInGroup = 1 << 17;

    private readonly FileStream file;
    private readonly ParquetWriter writer;
    private readonly (DataField Field, string?[]? Texts, double?[]? Numbers)[] columns;
    private int row, column;

    public ParquetTableWriter(string path, params IEnumerable<(string Name, bool IsText)> header)
    {
        columns =
        [
            .. header.Select(each => each.IsText
                ? (new DataField(each.Name, typeof(string), isNullable: true), new string?[RowsInGroup], (double?[]?)null)
                : (new DataField(each.Name, typeof(double?)), (string?[]?)null, new double?[RowsInGroup])),
        ];
        file = File.Create(path);
        writer = ParquetWriter.CreateAsync(new ParquetSchema(columns.Select(each => each.Field)), file).GetAwaiter().GetResult();
    }

    public ParquetTableWriter Cell(string text)
    {
        columns[column++].Texts![row] = text.Length == 0 ? null : text;
        return this;
    }

    public ParquetTableWriter Cell(double number)
    {
        columns[column++].Numbers![row] = double.IsNaN(number) ? null : number;
        return this;
    }

    public void EndRow()
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(column, columns.Length);
        column = 0;
        if (++row == RowsInGroup)
        {
            WriteGroup();
        }
    }

    public void Dispose()
    {
        using (file)
        {
            if (row > 0)
            {
                WriteGroup();
            }

            writer.DisposeAsync().AsTask().GetAwaiter().GetResult();
        }
    }

    private void WriteGroup()
    {
        (var rows, row) = (row, 0);
        using var group = writer.CreateRowGroup();
        foreach (var (field, texts, numbers) in columns)
        {
            var writing = texts is null
                ? group.WriteAsync(field, new ReadOnlyMemory<double?>(numbers, 0, rows))
                : group.WriteAsync(field, new ArraySegment<string?>(texts, 0, rows));
            writing.GetAwaiter().GetResult();
        }
    }
}
