using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Synthesis.Sources;

/// <summary>
/// Rows that a recipe takes from a table, from GeoJSON, or from its own <c>rows</c>. <c>columns</c> maps the recipe's fields to
/// the file's columns (several are joined end to end), <c>where</c> filters the rows, and <c>defaults</c> fills blanks.
/// </summary>
internal static class Source
{
    /// <param name="otherKeys">Keys of the same map that the caller reads.</param>
    public static List<SourceRow> Read(Setting setting, InputFiles inputs, string[] fields, params string[] otherKeys)
    {
        setting.Allow(["file", "rows", "columns", "where", "defaults", .. otherKeys]).AtMostOneOf("file", "rows");
        setting.AtMostOneOf("rows", "columns");
        var records = setting["rows"] is { } rows
            ? [.. rows.Items().Select(row => Inline(row.Allow(fields)))]
            : ReadFile(setting.Required("file").ExistingPath(), inputs);
        if (records.Count == 0)
        {
            throw (setting["rows"] ?? setting.Required("file")).Error("there are no rows in it.");
        }

        var header = records.SelectMany(record => record.Cells.Keys).Distinct().ToList();
        var mapping = setting["columns"]?.Allow(fields);
        var columns = fields.Select(field => (field, Names: mapping?[field] is { } named ? ColumnNames(named, header) : [field])).ToList();
        var defaults = setting["defaults"] is { } given ? Inline(given.Allow(fields)).Cells : [];
        return [.. Filter(records, Selector.Read(setting["where"]), header).Select(record => Map(record, columns, defaults))];
    }

    private static SourceRecord Inline(Setting row) => new(row.Location, row.Entries().ToDictionary(
        entry => entry.Key, entry => SourceCell.Of(entry.Value.Location, string.Join(' ', Words(entry.Key, entry.Value)))));

    private static IEnumerable<string> Words(string field, Setting value) =>
        field == "tags" || value.IsEmpty ? value.Items().Select(item => item.Text()) : [value.Text()];

    private static List<SourceRecord> ReadFile(string path, InputFiles inputs)
    {
        if (GeoJsonReader.IsJson(inputs.Note(path)))
        {
            return GeoJsonReader.Read(inputs.Text(path), path);
        }

        List<SourceRecord> records = [];
        using var table = inputs.Table(path);
        while (table.Read())
        {
            Dictionary<string, SourceCell> cells = [];
            for (var column = 0; column < table.Header.Count; column++)
            {
                var cell = SourceCell.Of(table.At(column), table.OptionalText(column));
                cells[table.Header[column]] = cell.Text.Length == 0 ? cell : cell with { Value = table.Value(column) };
            }

            records.Add(new(table.At(), cells));
        }

        return records;
    }

    private static string[] ColumnNames(Setting named, List<string> header) => named.Items().Count == 0
        ? throw named.Error("name a column, or a list of columns to be joined.")
        : [.. named.Items().Select(item => Existing(Spelling.Header(item.Text()), header, item.Location))];

    private static string Existing(string column, List<string> header, Location location) => header.Contains(column)
        ? column
        : throw location.Error($"there is no column \"{column}\". {Spelling.Suggest(column, header)}");

    private static List<SourceRecord> Filter(List<SourceRecord> records, Selector where, List<string> header)
    {
        foreach (var column in where.ColumnNames)
        {
            Existing(column, header, where.Location);
        }

        return records.FindAll(record => where.Holds(record.Text)) is { Count: > 0 } kept
            ? kept
            : throw where.Location.Error($"no row matches {where}.");
    }

    private static SourceRow Map(SourceRecord record, List<(string Field, string[] Names)> columns, Dictionary<string, SourceCell> defaults)
    {
        Dictionary<string, SourceCell> fields = [];
        foreach (var (field, names) in columns)
        {
            if (Array.TrueForAll(names, name => record.Text(name).Length > 0))
            {
                fields[field] = names.Length == 1 ? record.Cells[names[0]] : SourceCell.Of(record.Location, string.Concat(names.Select(record.Text)));
            }
            else if (defaults.TryGetValue(field, out var cell) && cell.Text.Length > 0)
            {
                fields[field] = cell;
            }
        }

        return new(record.Location, fields, record.Geometry);
    }
}
