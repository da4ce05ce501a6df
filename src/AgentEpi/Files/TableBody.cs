namespace AgentEpi.Files;

/// <summary>A table's header and its rows of data, without the titles, labels, row names and repeated headers around them.</summary>
internal sealed class TableBody : IDisposable
{
    private readonly RowSource source;
    private readonly Row header;
    private readonly HashSet<string> headerCells;
    private readonly Queue<Row> ahead;
    private readonly string path;
    private readonly Action<Location, string> warn;
    private readonly bool hasGaps;
    private bool warnedOfShortRow;

    /// <param name="source">It is disposed with this.</param>
    /// <param name="twoHeaders">Whether the row under the header names a category of each column.</param>
    public TableBody(RowSource source, string path, IReadOnlyCollection<string> required, Action<Location, string> warn, bool twoHeaders)
    {
        (this.source, this.path, this.warn) = (source, path, warn);
        List<Row> top = [.. source.Rest().Take(HeaderFinder.SampleRows)];
        var at = top.Count > 0 ? HeaderFinder.Find(top, required) : -1;
        var needed = required.Count > 0 ? $" with {string.Join(", ", required)}" : "";
        header = at >= 0 ? top[at] : new Row([], 0, $"the file is empty. It needs a header row{needed}.");
        Sample = top[(at + 1)..];
        var categories = new Row([], 0);
        if (Sample.Count > 0 && twoHeaders)
        {
            categories = Sample[0];
            Sample.RemoveAt(0);
        }
        else if (Sample.Count > 0 && HeaderFinder.IsSecondHeader(header, Sample[0], Sample[1..]))
        {
            warn(new(path, Sample[0].Line), "this row is skipped, as it looks like a second header.");
            Sample.RemoveAt(0);
        }

        ahead = new(Sample);
        headerCells = new(header.Cells.Where(cell => cell.Length > 0), StringComparer.OrdinalIgnoreCase);
        Positions = [.. Enumerable.Range(0, header.Cells.Length).Where(position => IsName(header[position]))];
        Categories = [.. Positions.Select(position => (Spelling.Header(Unwrap(header[position])), Unwrap(categories[position])))];
        Names = [.. Categories.Select(column => Spelling.Header($"{column.Heading} {column.Category}"))];
        hasGaps = Positions.Length > 0 && Positions[^1] - Positions[0] >= Positions.Length;
        Fault = header.Fault ?? (Positions.Length == 0 ? "the header names no columns." : null);
    }

    public int HeaderLine => header.Line;

    /// <summary>Why there is no usable header, or null.</summary>
    public string? Fault { get; }

    /// <summary>The names of the columns, in their plain form.</summary>
    public string[] Names { get; }

    /// <summary>Each column's cells in the first and the second header row.</summary>
    public (string Heading, string Category)[] Categories { get; }

    /// <summary>Where each named column lies in a row.</summary>
    public int[] Positions { get; }

    /// <summary>The first rows under the header.</summary>
    public List<Row> Sample { get; }

    public DecimalMark UsualMark => source.UsualMark;

    /// <summary>The columns whose header is spelled exactly so.</summary>
    public List<int> Spelled(string name) => [.. Enumerable.Range(0, Positions.Length).Where(column => header[Positions[column]] == name)];

    /// <summary>A cell without the guard that keeps it text in a spreadsheet: our apostrophe, or the common <c>="007"</c>.</summary>
    public static string Unwrap(string cell) =>
        cell is ['=', '"', .. var text, '"'] && !text.Contains('"', StringComparison.Ordinal) ? text : FormulaGuard.Remove(cell);

    /// <summary>The next row of data, or null at the end.</summary>
    public Row? Next()
    {
        while ((ahead.Count > 0 ? ahead.Dequeue() : source.Next()) is { } row)
        {
            if (row.Fault is not null)
            {
                throw new Location(path, row.Line).Error(row.Fault);
            }

            CheckForStrayCells(row);
            if (!IsBlank(row) && !RepeatsHeader(row))
            {
                WarnIfShort(row);
                return row;
            }
        }

        return null;
    }

    public void Dispose() => source.Dispose();

    /// <summary>
    /// R and pandas write row names under an empty header, and call that column ...1 or Unnamed: 0 when they read it back.
    /// </summary>
    private static bool IsName(string cell) =>
        cell.Length > 0 && !cell.StartsWith("...", StringComparison.Ordinal) && !cell.StartsWith("Unnamed: ", StringComparison.Ordinal);

    // In a table of one column, NA may be an id.
    private bool IsBlank(Row row)
    {
        foreach (var position in Positions)
        {
            if (row[position].Length > 0 && (Positions.Length == 1 || !Row.IsBlank(row[position])))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Files that were joined end to end keep their headers.</summary>
    private bool RepeatsHeader(Row row)
    {
        foreach (var position in Positions)
        {
            if (!headerCells.Contains(row[position]))
            {
                return false;
            }
        }

        var cells = Positions.Select(position => row[position]).ToList();
        var inOrder = cells.SequenceEqual(Positions.Select(position => header[position]), StringComparer.OrdinalIgnoreCase);
        return inOrder || !headerCells.SetEquals(cells)
            ? inOrder
            : throw new Location(path, row.Line).Error(
                $"the header of line {header.Line} is repeated here with its columns in another order. Use one order.");
    }

    private void CheckForStrayCells(Row row)
    {
        for (var position = hasGaps ? Positions[0] : Positions[^1] + 1; position < row.Cells.Length; position++)
        {
            if (header[position].Length == 0 && !Row.IsBlank(row[position]))
            {
                throw new Location(path, row.Line).Error(
                    $"cell {position + 1}, \"{row[position]}\", has no column name above it on line {header.Line}. Name the column, "
                    + "or put quotes around any cell that holds the delimiter. From R, write with row.names = FALSE.");
            }
        }
    }

    /// <summary>People leave out trailing commas, but a lost cell or a file cut short looks the same.</summary>
    private void WarnIfShort(Row row)
    {
        if (row.Cells.Length <= Positions[^1] && !warnedOfShortRow)
        {
            warnedOfShortRow = true;
            warn(new(path, row.Line), $"the row has {row.Cells.Length} of the header's {Positions[^1] + 1} cells. "
                + "Here and in any other short row, the last columns are read as blank.");
        }
    }
}
