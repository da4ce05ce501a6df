using AgentEpi.Files;

namespace AgentEpi.Results;

/// <summary>
/// Writes each CSV table of a folder again as Parquet, where ids stay text and no cell needs a guard against spreadsheets.
/// </summary>
internal static class ParquetCopies
{
    /// <summary>Names that may look like numbers, and must not lose their leading zeros.</summary>
    private static readonly string[] NameColumns = ["scenario", "compared_to", "group", "other_group", "zone", "name", "intervention",
        "care_home"];

    public static void Write(string folder, CancellationToken cancellation)
    {
        foreach (var path in Directory.GetFiles(folder, "*.csv"))
        {
            var header = Records(path).First();
            var isText = Array.ConvertAll(header, name => Spelling.IsId(name) || NameColumns.Contains(name));
            foreach (var (column, cell) in Records(path).Skip(1).SelectMany(record => record.Index()))
            {
                isText[column] |= cell.Length > 0 && !(Numbers.TryParse(cell, out _) && cell is not ['0', >= '0' and <= '9', ..]);
            }

            using var copy = new ParquetTableWriter(Path.ChangeExtension(path, ".parquet"), header.Zip(isText));
            foreach (var record in Records(path).Skip(1))
            {
                cancellation.ThrowIfCancellationRequested();
                foreach (var (column, cell) in record.Index())
                {
                    _ = isText[column] ? copy.Cell(cell) : copy.Cell(Numbers.TryParse(cell, out var number) ? number : double.NaN);
                }

                copy.EndRow();
            }
        }
    }

    /// <summary>These files are our own, so they are read exactly, with none of the table reader's tolerance.</summary>
    private static IEnumerable<string[]> Records(string path)
    {
        using var parser = new CsvHelper.CsvParser(new StreamReader(path), System.Globalization.CultureInfo.InvariantCulture);
        while (parser.Read())
        {
            yield return Array.ConvertAll(parser.Record!, FormulaGuard.Remove);
        }
    }
}
