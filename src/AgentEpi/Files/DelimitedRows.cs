using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace AgentEpi.Files;

/// <summary>The rows of text whose cells are divided by commas, semicolons, tabs or bars.</summary>
internal sealed class DelimitedRows : RowSource
{
    private const int SampleCharacters = 1 << 18;
    private const int MostCellCharacters = 1 << 24;
    private const string QuoteFault =
        "a cell opens with a quotation mark but does not end with one. Close the quote, and write a quotation mark inside a cell twice.";

    private static readonly string[] Delimiters = [",", ";", "\t", "|"];

    private readonly CsvParser parser;
    private readonly bool declaresDelimiter;
    private string? fault;
    private bool ended;

    private DelimitedRows(TextReader text, string delimiter, bool declaresDelimiter)
    {
        this.declaresDelimiter = declaresDelimiter;
        parser = new CsvParser(text, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            IgnoreBlankLines = false,
            TrimOptions = delimiter == " " ? TrimOptions.None : TrimOptions.Trim,
            WhiteSpaceChars = delimiter == " " ? [] : [' '],
            MaxFieldSize = MostCellCharacters,
            ExceptionMessagesContainRawData = false,

            // A quotation mark inside a cell that did not open with one, as in 5" pipe, is just text.
            BadDataFound = bad => fault = bad.Field.AsSpan().TrimStart(' ').StartsWith('"') ? QuoteFault : fault,
        });
    }

    /// <summary>Semicolons are what spreadsheets write where the comma is the decimal mark, but programs anywhere write them too.</summary>
    public override DecimalMark UsualMark => parser.Delimiter == ";" ? DecimalMark.Unknown : DecimalMark.Point;

    /// <summary>Finds the file's encoding and delimiter, and returns a way to read it from its start.</summary>
    /// <param name="required">Columns that the header should hold; the right delimiter is one that brings them out.</param>
    public static Func<RowSource> Opener(string path, IReadOnlyCollection<string> required)
    {
        var encoding = TextFile.Inspect(path, Limits.TableBytes);
        string sample;
        using (var text = TextFile.Open(path, encoding))
        {
            var start = new char[SampleCharacters];
            sample = new string(start, 0, text.ReadBlock(start));
        }

        var declared = Declared(sample);
        var delimiter = declared ?? Delimiters.MaxBy(candidate =>
        {
            using var rows = new DelimitedRows(new StringReader(sample), candidate, declaresDelimiter: false);
            return HeaderFinder.Fit([.. rows.Rest().Take(HeaderFinder.SampleRows)], required);
        })!;
        return () => new DelimitedRows(TextFile.Open(path, encoding), delimiter, declared is not null);
    }

    public override Row? Next()
    {
        while (!ended)
        {
            var line = parser.RawRow + 1;
            try
            {
                fault = null;
                ended = !parser.Read();
                if (!ended && !(declaresDelimiter && line == 1) && Cells() is { } cells)
                {
                    return new Row(cells, line, fault);
                }
            }
            catch (MaxFieldSizeException)
            {
                ended = true;
                return new Row(
                    [], line, $"a cell has over {MostCellCharacters >> 20} million characters. Look for a quote that is not closed.");
            }
        }

        return null;
    }

    public override void Dispose() => parser.Dispose();

    /// <summary>The delimiter that Excel's first line <c>sep=;</c> names.</summary>
    private static string? Declared(ReadOnlySpan<char> sample)
    {
        sample = sample.TrimStart('"');
        return sample.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            && sample is [_, _, _, _, not ('\r' or '\n' or '"') and var mark, ..]
            ? mark.ToString()
            : null;
    }

    // Beside white space: a byte-order mark where files were joined, a zero-width space from a web page, and the end mark of DOS.
    private static bool IsPadding(char character) => char.IsWhiteSpace(character) || character is '\uFEFF' or '\u200B' or '\u001A';

    private static string Clean(string cell)
    {
        int start = 0, end = cell.Length;
        while (start < end && IsPadding(cell[start]))
        {
            start++;
        }

        while (start < end && IsPadding(cell[end - 1]))
        {
            end--;
        }

        return cell[start..end].Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    /// <summary>Null for a blank row, or the fence around a table that was copied from Markdown.</summary>
    private string[]? Cells()
    {
        var cells = new string[parser.Count];
        var characters = 0;
        for (var position = 0; position < cells.Length; position++)
        {
            characters |= (cells[position] = Clean(parser[position])).Length;
        }

        return (characters > 0 && cells is not [['`', '`', '`', ..]]) || fault is not null ? cells : null;
    }
}
