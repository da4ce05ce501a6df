namespace AgentEpi.Files;

/// <summary>Tells a table's header from the titles above it and from a row of labels or units below it.</summary>
internal static class HeaderFinder
{
    /// <summary>The rows at the top of a table that are looked at.</summary>
    public const int SampleRows = 200;

    /// <summary>The index of the first row with the most required columns, or else of the first that is as wide as the table.</summary>
    public static int Find(List<Row> rows, IReadOnlyCollection<string> required)
    {
        if (rows.Max(row => Held(row, required)) is > 0 and var most)
        {
            return rows.FindIndex(row => Held(row, required) == most);
        }

        // A spreadsheet pads a title with empty cells, so count those that are filled as well.
        var width = rows.CountBy(row => row.Cells.Length).MaxBy(each => (each.Value, each.Key)).Key;
        var filled = rows.Max(row => row.Filled);
        return Math.Max(0, rows.FindIndex(row =>
            row.Cells.Length >= width && (2 * row.Filled > filled || (row[0].Length == 0 && row.Filled == filled - 1))));
    }

    /// <summary>How much the rows look like a table, for comparing ways to divide them into cells. Higher is better.</summary>
    public static (int Required, int EvenRows, int Width) Fit(List<Row> rows, IReadOnlyCollection<string> required)
    {
        if (rows.Count == 0)
        {
            return default;
        }

        var header = rows[Find(rows, required)];
        var width = header.Cells.Length;
        return (Held(header, required), width > 1 ? rows.Count(row => row.Line >= header.Line && row.Cells.Length == width) : 0, width);
    }

    /// <summary>Whether the first row under a header describes the columns. In doubt it is data, and is refused if it cannot be.</summary>
    public static bool IsSecondHeader(Row header, Row row, List<Row> below)
    {
        var filled = Enumerable.Range(0, header.Cells.Length).Where(position => !Row.IsBlank(row[position])).ToList();
        if (row.Fault is not null || filled.Count == 0 || filled.Exists(position => IsQuantity(row[position])))
        {
            return false;
        }

        if (filled.TrueForAll(position => row[position] is ['(', .., ')'] or ['[', .., ']'] or ['<', .., '>'] || IsRule(row[position]))
            || filled.TrueForAll(position => Bare(row[position]) == Bare(header[position])))
        {
            return true;
        }

        // Words above two columns of numbers or times. Ids prove nothing, since one column may hold both nurse and 17.
        var quantities =
            filled.Where(position => !Spelling.IsId(Spelling.Header(header[position])) && HoldsQuantities(below, position)).ToList();
        return quantities.Count >= 2
            && quantities.TrueForAll(position => row[position].Count(char.IsLetter) >= 3)
            && !filled.Exists(position => below.Exists(other => other[position] == row[position]));
    }

    private static int Held(Row row, IReadOnlyCollection<string> required) =>
        required.Select(Spelling.Header).Intersect(row.Cells.Select(Spelling.Header)).Count();

    private static string Bare(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>The dashes with which database tools underline a header, or a row of units marks a column that has none.</summary>
    private static bool IsRule(string cell) => !cell.AsSpan().ContainsAnyExcept('-', '=');

    private static bool IsQuantity(string cell) => NumberSpelling.Readings(cell) is not (null, null) || TimeOfDay.TryParse(cell, out _);

    private static bool HoldsQuantities(List<Row> rows, int position) =>
        rows.Exists(row => IsQuantity(row[position])) && rows.TrueForAll(row => Row.IsBlank(row[position]) || IsQuantity(row[position]));
}
