using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Synthesis.Sources;

/// <summary>
/// Rows that a recipe takes from a table, GeoJSON, a shapefile or its own <c>rows</c>. <c>columns</c> maps the recipe's fields to
/// the file's columns (several are joined end to end), <c>where</c> filters the rows, and <c>defaults</c> fills blanks.
/// </summary>
internal static class Source
{
    /// <param name="otherKeys">Keys of the same map that the caller reads.</param>
    public static List<SourceRow> Read(Setting setting, InputFiles inputs, string[] fields, params string[] otherKeys)
    {
        setting.Allow(["file", "rows", "columns", "where", "defaults", "crs", "layer", .. otherKeys]).AtMostOneOf("file", "rows");
        setting.AtMostOneOf("rows", "columns");
        if ((setting["crs"] ?? setting["layer"]) is { } shapefileKey && !ShapefileParts.IsShapefile(setting["file"]?.Text() ?? ""))
        {
            throw shapefileKey.Error("this key is for shapefiles. Tables and GeoJSON are always in degrees (WGS 84).");
        }

        var (mapping, where) = (setting["columns"]?.Allow(fields), Selector.Read(setting["where"]));
        var columns = fields.Select(field => (Field: field, Names: mapping?[field] is { } named ? ColumnNames(named) : [field])).ToList();
        var wanted = columns.SelectMany(column => column.Names).Concat(where.ColumnNames).Distinct().ToList();
        var (header, records) = setting["rows"] is { } rows
            ? (fields, rows.Items().Select(row => Inline(row.Allow(fields))).ToList())
            : ReadFile(setting, wanted, inputs);
        if (records.Count == 0)
        {
            throw (setting["rows"] ?? setting.Required("file")).Error("there are no rows in it.");
        }

        foreach (var (field, names) in columns)
        {
            if (mapping?[field] is { } named)
            {
                CheckExist(names, header, named.Location);
            }
            else if (field.Length > 3 && !header.Contains(field) && Spelling.Nearest(field, header.Except(wanted)) is { } near)
            {
                inputs.Warn(setting.Location, $"the column \"{near}\" is not read. If it holds the {field}, say so under \"columns\".");
            }
        }

        CheckExist(where.ColumnNames, header, where.Location);
        var defaults = setting["defaults"] is { } given ? Inline(given.Allow(fields)).Cells : [];
        return records.FindAll(record => where.Holds(record.Text)) is { Count: > 0 } kept
            ? kept.ConvertAll(record => Map(record, columns, defaults))
            : throw where.Location.Error($"no row matches {where}.");
    }

    private static SourceRecord Inline(Setting row) => new(row.Location, row.Entries().ToDictionary(
        entry => entry.Key, entry => SourceCell.Of(entry.Value.Location, string.Join(' ', Words(entry.Key, entry.Value)))));

    private static IEnumerable<string> Words(string field, Setting value) =>
        field == "tags" || value.IsEmpty ? value.Items().Select(item => item.Text()) : [value.Text()];

    private static (string[] Header, List<SourceRecord> Records) ReadFile(Setting setting, List<string> wanted, InputFiles inputs)
    {
        var path = inputs.Note(setting.Required("file").ExistingPath());
        var features = ShapefileParts.IsShapefile(path) ? ShapefileReader.Read(path, setting["crs"], setting["layer"], inputs)
            : GeoJsonReader.IsJson(path) ? GeoJsonReader.Read(inputs.Text(path), path)
            : null;
        if (features is not null)
        {
            return ([.. features.SelectMany(feature => feature.Cells.Keys).Distinct()], features);
        }

        List<SourceRecord> records = [];
        using var table = inputs.Table(path);
        var present = wanted.Select(name => (Name: name, Column: table.OptionalColumn(name))).Where(each => each.Column >= 0).ToList();
        while (table.Read())
        {
            Dictionary<string, SourceCell> cells = [];
            foreach (var (name, column) in present)
            {
                var cell = SourceCell.Of(table.At(column), table.OptionalText(column));
                cells[name] = cell.Text.Length == 0 ? cell : cell with { Value = table.Value(column) };
            }

            records.Add(new(table.At(), cells));
        }

        return ([.. table.Header], records);
    }

    private static string[] ColumnNames(Setting named) => named.Items().Count == 0
        ? throw named.Error("name a column, or a list of columns to be joined.")
        : [.. named.Items().Select(item => Spelling.Header(item.Text()))];

    private static void CheckExist(IEnumerable<string> columns, string[] header, Location location)
    {
        if (columns.Except(header).FirstOrDefault() is { } missing)
        {
            throw location.Error($"there is no column \"{missing}\". {Spelling.Suggest(missing, header)}");
        }
    }

    private static SourceRow Map(SourceRecord record, List<(string Field, string[] Names)> columns, Dictionary<string, SourceCell> defaults)
    {
        Dictionary<string, SourceCell> fields = [];
        foreach (var (field, names) in columns)
        {
            if (Array.TrueForAll(names, name => record.Text(name).Length > 0))
            {
                fields[field] = names.Length == 1
                    ? record.Cells[names[0]]
                    : SourceCell.Of(record.Location, string.Concat(names.Select(record.Text)));
            }
            else if (defaults.TryGetValue(field, out var cell) && cell.Text.Length > 0)
            {
                fields[field] = cell;
            }
        }

        return new(record.Location, fields, record.Geometry);
    }
}
