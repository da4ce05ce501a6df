namespace AgentEpi.Files;

/// <summary>
/// Reads a table row by row, however it was saved. Columns are found by name, in any letter case and with spaces for underscores.
/// A column is an index; −1 stands for an optional column that is absent, whose cells are all blank.
/// </summary>
internal sealed class TableReader : IDisposable
{
    private readonly TableBody body;
    private readonly DecimalMarks marks;
    private Row row;

    /// <param name="warn">Hears of what was read in a way that the user may not have meant.</param>
    /// <param name="twoHeaders">Whether a second header row names categories. A column's name is then both of its cells.</param>
    public TableReader(string path, IReadOnlyCollection<string> required, Action<Location, string>? warn = null, bool twoHeaders = false)
    {
        Path = path;
        var open = TableFormats.Opener(path, required);
        body = new TableBody(open(), path, required, warn ?? ((_, _) => { }), twoHeaders);
        row = new Row([], body.HeaderLine);
        marks = new(body.UsualMark, body.Sample, AllRows, [.. body.Positions.Where((_, column) => !Spelling.IsId(Header[column]))]);
        var absent = required.FirstOrDefault(name => !Header.Contains(Spelling.Header(name)));
        if ((body.Fault ?? (absent is null ? null : Missing(absent, required))) is { } fault)
        {
            body.Dispose();
            throw At().Error(fault);
        }

        IEnumerable<Row> AllRows()
        {
            using var source = open();
            foreach (var each in source.Rest().Where(each => each.Line > body.HeaderLine))
            {
                yield return each;
            }
        }
    }

    public string Path { get; }

    /// <summary>The names of the columns, in their plain form.</summary>
    public IReadOnlyList<string> Header => body.Names;

    /// <summary>Each column's first header in its plain form, and its second as written, which may be empty.</summary>
    public IReadOnlyList<(string Heading, string Category)> Categories => body.Categories;

    /// <summary>The line on which the current row starts.</summary>
    public int Line => row.Line;

    /// <summary>Moves to the next row that is not blank.</summary>
    public bool Read()
    {
        var next = body.Next();
        row = next ?? row;
        return next is not null;
    }

    public int Column(string name) =>
        OptionalColumn(name) is >= 0 and var column ? column : throw new Location(Path, body.HeaderLine).Error(Missing(name, []));

    /// <exception cref="InputException">Two columns have that name. A repeated name that nobody asks for does no harm.</exception>
    public int OptionalColumn(string name)
    {
        var column = Array.IndexOf(body.Names, Spelling.Header(name));
        return column >= 0 && Array.IndexOf(body.Names, Header[column], column + 1) >= 0
            ? throw new Location(Path, body.HeaderLine).Error($"two columns are named \"{Header[column]}\". Remove or rename one.")
            : column;
    }

    /// <summary>The same, but of two columns whose names differ in letter case, it takes the one that is spelled as given.</summary>
    public int OptionalColumnAsSpelled(string name) =>
        body.Spelled(name) is [var column] && Categories[column].Category.Length == 0 ? column : OptionalColumn(name);

    public Location At(int column = -1) => new(Path, Line, column < 0 ? null : $"column \"{Header[column]}\"");

    /// <summary>A cell as written but for the spaces around it; empty when it is blank.</summary>
    public string Cell(int column) => column < 0 ? "" : TableBody.Unwrap(row[body.Positions[column]]);

    /// <summary>A cell that must not be blank, exactly as written but for the spaces around it.</summary>
    public string Text(int column) => Cell(column) is { Length: > 0 } text ? text : throw At(column).Error("the cell is empty.");

    /// <summary>A cell, or null when it is blank, <c>NA</c>, <c>null</c> or the like.</summary>
    public string? OptionalText(int column) => Cell(column) is var text && !Row.IsBlank(text) ? text : null;

    /// <summary>
    /// A cell of unknown meaning: empty when blank, and with a number respelled to have a decimal point and no separators.
    /// </summary>
    public string Value(int column)
    {
        var text = OptionalText(column) ?? "";
        var number = PlainNumber(column, text, double.MinValue, double.MaxValue, whole: false);
        return number is null ? text : number.AsSpan().TrimEnd('0') is [_, .., '.'] and [.. var whole, _] ? whole.ToString() : number;
    }

    public double Number(int column, double min = double.MinValue, double max = double.MaxValue) => Number(column, min, max, whole: false);

    public double? OptionalNumber(int column, double min = double.MinValue, double max = double.MaxValue) =>
        OptionalText(column) is null ? null : Number(column, min, max);

    public int Integer(int column, int min = int.MinValue, int max = int.MaxValue) => (int)Number(column, min, max, whole: true);

    public int? OptionalInteger(int column, int min = int.MinValue, int max = int.MaxValue) =>
        OptionalText(column) is null ? null : Integer(column, min, max);

    /// <summary>Minutes after midnight.</summary>
    public int Time(int column) =>
        TimeOfDay.TryParse(Text(column), out var minute) ? minute : throw At(column).Error(TimeOfDay.Fault(Text(column)));

    public void Dispose() => body.Dispose();

    private static bool Fits(string number, double min, double max, bool whole) =>
        Numbers.TryParse(number, out var value) && Numbers.RangeFault(value, min, max, whole) is null;

    private string Missing(string name, IEnumerable<string> taken) =>
        $"the column \"{name}\" is missing. " + (Spelling.Nearest(name, Header.Except(taken)) is { } near
        ? $"If that is \"{near}\", rename it."
        : $"The header has: {string.Join(", ", Header.Take(20).Select(each => each.Length > 60 ? each[..60] + "…" : each))}.");

    private double Number(int column, double min, double max, bool whole)
    {
        var text = Text(column);
        var value = Numbers.TryParse(PlainNumber(column, text, min, max, whole), out var parsed)
            ? parsed
            : throw At(column).Error($"\"{text}\" is not a number.");
        return Numbers.RangeFault(value, min, max, whole) is { } fault ? throw At(column).Error(fault) : value;
    }

    /// <summary>The number in a cell in plain spelling, or null when it holds none.</summary>
    private string? PlainNumber(int column, string text, double min, double max, bool whole)
    {
        var (withPoint, withComma) = NumberSpelling.Readings(text);
        if (withPoint is null || withComma is null || withPoint == withComma)
        {
            return withPoint ?? withComma;
        }

        return marks.For(text, body.Positions[column]) switch
        {
            DecimalMark.Point => withPoint,
            DecimalMark.Comma => withComma,
            _ when Fits(withPoint, min, max, whole) != Fits(withComma, min, max, whole) =>
                Fits(withPoint, min, max, whole) ? withPoint : withComma,
            _ => throw At(column).Error(
                $"\"{text}\" could be {withPoint} or {withComma}, and the table's other numbers do not settle it. "
                + "Write thousands with no separator, and give decimals a fourth digit, as in 1.2340."),
        };
    }
}
