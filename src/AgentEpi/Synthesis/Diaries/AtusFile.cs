using AgentEpi.Files;
using AgentEpi.Synthesis.Sources;

namespace AgentEpi.Synthesis.Diaries;

/// <summary>
/// One data file of the American Time Use Survey: a header, then numbers between commas. It may be gzipped or in its zip.
/// </summary>
internal sealed class AtusFile : IDisposable
{
    private readonly string path;
    private readonly StreamReader reader;
    private readonly string[] header;
    private readonly Range[] cells;
    private string row = "";
    private int line = 1;

    public AtusFile(Setting setting, InputFiles inputs)
    {
        path = inputs.Note(setting.ExistingPath());
        reader = !Archive.IsZip(path) ? TextFile.Open(path, TextFile.Inspect(path, Limits.TableBytes))
            : Archive.Read(path, inputs, ".dat") is [var only] ? new(new MemoryStream(only.Bytes))
            : throw setting.Error("the zip must hold exactly one .dat file, as published. Unpack it, and name the file.");
        header = [.. (reader.ReadLine() ?? "").Split(',').Select(name => name.Trim(' ', '"').ToUpperInvariant())];
        cells = new Range[header.Length + 1];
    }

    /// <summary>The first of these columns that the file has.</summary>
    public int Column(params string[] names) => names.Select(name => Array.IndexOf(header, name)).FirstOrDefault(at => at >= 0, -1)
        is >= 0 and var column
        ? column
        : throw new Location(path, 1).Error($"there is no column {names[0]}. " +
            "Give atusact under \"activities\", atusresp under \"respondents\" and atusrost under \"roster\".");

    public bool Read()
    {
        while (reader.ReadLine() is { } next)
        {
            (row, line) = (next, line + 1);
            if (!string.IsNullOrWhiteSpace(row))
            {
                return row.AsSpan().Split(cells, ',') == header.Length
                    ? true
                    : throw At().Error($"the row does not have the header's {header.Length} cells. Download the file again.");
            }
        }

        return false;
    }

    public Location At(int column = -1) => new(path, line, column < 0 ? null : $"column \"{header[column]}\"");

    public string Text(int column) => row[cells[column]].Trim(' ', '"');

    public double Number(int column, double min, double max, bool whole = false) =>
        (Numbers.TryParse(Text(column), out var value)
            ? Numbers.RangeFault(value, min, max, whole)
            : $"\"{Text(column)}\" is not a number.")
        is { } fault
            ? throw At(column).Error(fault)
            : value;

    public int Integer(int column, int min, int max) => (int)Number(column, min, max, whole: true);

    public void Dispose() => reader.Dispose();
}
