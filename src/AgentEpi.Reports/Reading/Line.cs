using AgentEpi.Files;

namespace AgentEpi.Reports.Reading;

/// <summary>A row of a results table, which outlasts its reader.</summary>
internal sealed class Line
{
    private readonly Columns columns;
    private readonly string[] cells;
    private readonly int line;

    /// <summary>Copies the row that the reader is at.</summary>
    public Line(Columns columns)
    {
        (this.columns, line, cells) = (columns, columns.Reader.Line, new string[columns.Reader.Header.Count]);
        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = columns.Reader.Cell(column);
        }
    }

    public IReadOnlyList<string> Header => columns.Reader.Header;

    public string this[string column] => cells[columns.IndexOf(column)];

    public bool Is(string column) => this[column].Equals("true", StringComparison.OrdinalIgnoreCase);

    /// <summary>NaN for an empty cell.</summary>
    public double Number(string column) => this[column] switch
    {
        "" => double.NaN,
        var text when Numbers.TryParse(text, out var number) => number,
        var text => throw new Location(columns.Reader.Path, line, $"column \"{column}\"").Error($"\"{text}\" is not a number."),
    };

    /// <summary>Finds each column of a table once.</summary>
    internal sealed class Columns(TableReader reader)
    {
        private readonly Dictionary<string, int> found = [];

        public TableReader Reader => reader;

        public int IndexOf(string name) => found.TryGetValue(name, out var index) ? index : found[name] = reader.Column(name);
    }
}

internal static class Lines
{
    public static double[] Numbers(this IEnumerable<Line> rows, string column) => [.. rows.Select(row => row.Number(column))];

    /// <summary>A column's values in the order of their first appearance.</summary>
    public static List<string> Names(this IEnumerable<Line> rows, string column) => [.. rows.Select(row => row[column]).Distinct()];

    public static double Sum(this IEnumerable<Line> rows, string column) => rows.Sum(row => row.Number(column));
}
