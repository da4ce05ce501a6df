using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace AgentEpi.Files;

/// <summary>
/// Reads a delimited table row by row. Columns are found by name, in any letter case and with spaces for underscores.
/// A column is an index; −1 stands for an optional column that is absent, whose cells are all blank.
/// </summary>
internal sealed class TableReader : IDisposable
{
    private readonly CsvParser parser;
    private readonly string[] header;
    private string[] cells = [];

    public TableReader(string path, IReadOnlyCollection<string> required)
    {
        Path = path;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture) { Delimiter = ",", BadDataFound = null };
        parser = new CsvParser(TextFile.Open(path), configuration);
        header = parser.Read() ? [.. parser.Record!.Select(Spelling.Header)] : [];
        Line = 1;
        foreach (var name in required)
        {
            Column(name);
        }
    }

    public string Path { get; }

    /// <summary>The names of the columns, in their plain form.</summary>
    public IReadOnlyList<string> Header => header;

    /// <summary>The line on which the current row starts.</summary>
    public int Line { get; private set; }

    /// <summary>Moves to the next row that is not blank.</summary>
    public bool Read()
    {
        if (!parser.Read())
        {
            return false;
        }

        (cells, Line) = (parser.Record!, parser.RawRow);
        return true;
    }

    public int Column(string name) => OptionalColumn(name) is >= 0 and var column
        ? column
        : throw new Location(Path, 1).Error($"the column \"{name}\" is missing. {Spelling.Suggest(name, header)}");

    public int OptionalColumn(string name) => Array.IndexOf(header, Spelling.Header(name));

    public Location At(int column = -1) => new(Path, Line, column < 0 ? null : $"column \"{header[column]}\"");

    /// <summary>A cell that must not be blank, exactly as written but for the spaces around it.</summary>
    public string Text(int column) => Cell(column) is { Length: > 0 } text ? text : throw At(column).Error("the cell is empty.");

    /// <summary>A cell, or null when it is blank, <c>NA</c> or <c>null</c>.</summary>
    public string? OptionalText(int column) => Cell(column) is not ("" or "NA" or "null") and var text ? text : null;

    /// <summary>A cell of unknown meaning: empty when blank, and with a number respelled to have a decimal point and no separators.</summary>
    public string Value(int column) => OptionalText(column) ?? "";

    public double Number(int column, double min = double.MinValue, double max = double.MaxValue) => Number(column, min, max, whole: false);

    public double? OptionalNumber(int column, double min = double.MinValue, double max = double.MaxValue) =>
        OptionalText(column) is null ? null : Number(column, min, max);

    public int Integer(int column, int min = int.MinValue, int max = int.MaxValue) => (int)Number(column, min, max, whole: true);

    public int? OptionalInteger(int column, int min = int.MinValue, int max = int.MaxValue) =>
        OptionalText(column) is null ? null : Integer(column, min, max);

    /// <summary>Minutes after midnight.</summary>
    public int Time(int column) =>
        TimeOfDay.TryParse(Text(column), out var minute) ? minute : throw At(column).Error(TimeOfDay.Fault(Text(column)));

    public void Dispose() => parser.Dispose();

    /// <summary>A cell as written but for the spaces around it; empty when it is blank.</summary>
    public string Cell(int column) => (uint)column < cells.Length ? FormulaGuard.Remove(cells[column].Trim()) : "";

    private double Number(int column, double min, double max, bool whole)
    {
        var value = Numbers.TryParse(Text(column), out var parsed) ? parsed : throw At(column).Error($"\"{Text(column)}\" is not a number.");
        return Numbers.RangeFault(value, min, max, whole) is { } fault ? throw At(column).Error(fault) : value;
    }
}
