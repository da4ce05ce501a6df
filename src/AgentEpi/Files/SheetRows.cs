using System.Text;
using ExcelDataReader;

namespace AgentEpi.Files;

/// <summary>The rows of one sheet of an Excel workbook. Formulas give the values that were saved with them.</summary>
internal sealed class SheetRows : RowSource
{
    private const string What = "workbook";

    private readonly IExcelDataReader reader;
    private readonly string path;
    private int line;

    static SheetRows() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private SheetRows(string path, int sheet)
    {
        this.path = path;
        var file = File.OpenRead(path);
        try
        {
            reader = TableFormats.Guarded(path, What, () => ExcelReaderFactory.CreateReader(file));
            for (var skipped = 0; skipped < sheet; skipped++)
            {
                TableFormats.Guarded(path, What, reader.NextResult);
            }
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public override DecimalMark UsualMark => DecimalMark.Point;

    /// <summary>The table is on the one visible sheet that has the required columns, or else on the one named like the file.</summary>
    public static Func<RowSource> Opener(string path, IReadOnlyCollection<string> required)
    {
        List<(int Index, string Name, bool Fits)> sheets = [];
        for (int index = 0, count = 1; index < count; index++)
        {
            using var sheet = new SheetRows(path, index);
            var top = sheet.Rest().Take(HeaderFinder.SampleRows).ToList();
            count = sheet.reader.ResultsCount;
            if (top.Count > 0 && sheet.reader.VisibleState is null or "visible")
            {
                sheets.Add((index, sheet.reader.Name, top.Exists(row => !required.Except(row.Cells.Select(Spelling.Header)).Any())));
            }
        }

        var fitting = sheets.FindAll(sheet => sheet.Fits);
        var named = fitting.FindAll(sheet => Spelling.Header(sheet.Name) == Spelling.Header(Path.GetFileNameWithoutExtension(path)));
        var chosen = fitting.Count <= 1 ? fitting.Concat(sheets).FirstOrDefault().Index
            : named is [var only] ? only.Index
            : throw new Location(path)
            .Error($"the table could be on the sheets {string.Join(" or ", fitting.Select(sheet => $"\"{sheet.Name}\""))}. Name one as the file is named, or keep only one.");
        return () => new SheetRows(path, chosen);
    }

    public override Row? Next() => TableFormats.Guarded(path, What, () =>
    {
        while (reader.Read())
        {
            line++;
            var cells = Enumerable.Range(0, reader.FieldCount).Select(Cell).ToArray();
            var broken = Array.Exists(cells, cell => cell is "#REF!" or "#DIV/0!" or "#VALUE!" or "#NAME?" or "#NUM!" or "#NULL!");
            if (Array.Exists(cells, cell => cell.Length > 0))
            {
                return (Row?)new Row(
                    cells, line, broken ? "a formula in this row gives an error, such as #REF! or #DIV/0!. Mend it." : null);
            }
        }

        return null;
    });

    public override void Dispose() => reader.Dispose();

    /// <summary>A number in a format such as 00000 is an id, whose leading zeros the sheet shows.</summary>
    private string Cell(int column) =>
        reader.GetValue(column) is double number && number >= 0 && number % 1 == 0
            && reader.GetNumberFormatString(column) is ['0', '0', ..] format && !format.AsSpan().ContainsAnyExcept('0')
            ? TypedCells.Text(number).PadLeft(format.Length, '0')
            : TypedCells.Text(reader.GetValue(column));
}
