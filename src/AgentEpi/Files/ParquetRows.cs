using Parquet;
using Parquet.Serialization;

namespace AgentEpi.Files;

/// <summary>The rows of a flat Parquet file, read one row group at a time. The header counts as line 1.</summary>
internal sealed class ParquetRows : RowSource
{
    private readonly IEnumerator<Row> rows;
    private readonly string path;

    public ParquetRows(string path) => (this.path, rows) = (path, Rows(path).GetEnumerator());

    public override DecimalMark UsualMark => DecimalMark.Point;

    public override Row? Next() => TableFormats.Guarded(path, "Parquet file", () => rows.MoveNext() ? rows.Current : (Row?)null);

    public override void Dispose() => rows.Dispose();

    private static IEnumerable<Row> Rows(string path)
    {
        using var file = File.OpenRead(path);
        var reader = ParquetReader.CreateAsync(file).GetAwaiter().GetResult();
        if (reader.Schema.Fields.FirstOrDefault(field => field is not Parquet.Schema.DataField { IsArray: false }) is { } nested)
        {
            throw new Location(path).Error($"the column \"{nested.Name}\" holds lists or records. Keep only columns of single values.");
        }

        // pandas stores its row numbers under such a name.
        var names = reader.Schema.Fields.Select(field => field.Name)
            .Where(name => !name.StartsWith("__index_level_", StringComparison.Ordinal)).ToArray();
        var line = 1;
        yield return new(names, line);
        for (var group = 0; group < reader.RowGroupCount; group++)
        {
            foreach (var record in ParquetSerializer.DeserializeUntypedAsync(file, rowGroupIndex: group).GetAwaiter().GetResult().Data)
            {
                yield return new(Array.ConvertAll(names, name => TypedCells.Text(record.GetValueOrDefault(name))), ++line);
            }
        }
    }
}
