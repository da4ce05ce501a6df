using System.Buffers;
using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace AgentEpi.Files;

/// <summary>Writes a CSV file: UTF-8, line feeds, decimal points, and an empty cell for a missing number.</summary>
internal sealed class TableWriter : IDisposable
{
    // Semicolons and tabs are quoted too: they divide cells in some locales' spreadsheets.
    private static readonly SearchValues<char> Dividers = SearchValues.Create(",\"\r\n;\t");

    private readonly CsvWriter csv;

    public TableWriter(string path, params IEnumerable<string> header)
    {
        var file = new StreamWriter(path, append: false, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 16);
        csv = new CsvWriter(file, new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n", ShouldQuote = NeedsQuotes });
        Cells(header).EndRow();
    }

    public TableWriter Cell(string text)
    {
        csv.WriteField(FormulaGuard.Add(text));
        return this;
    }

    public TableWriter Cell(double number)
    {
        csv.WriteField(Numbers.Format(number), shouldQuote: false);
        return this;
    }

    public TableWriter Cells(IEnumerable<string> texts)
    {
        foreach (var text in texts)
        {
            Cell(text);
        }

        return this;
    }

    public void EndRow() => csv.NextRecord();

    public void Dispose() => csv.Dispose();

    private static bool NeedsQuotes(ShouldQuoteArgs cell) =>
        cell.Field is [' ', ..] or [.., ' '] || cell.Field.AsSpan().ContainsAny(Dividers);
}
