namespace AgentEpi.Files;

/// <summary>Tells a table's format by its first bytes, whatever the file is called.</summary>
internal static class TableFormats
{
    /// <summary>A way to read the table from its start.</summary>
    /// <param name="required">Columns that the header should hold.</param>
    public static Func<RowSource> Opener(string path, IReadOnlyCollection<string> required)
    {
        var start = new byte[5];
        using (var file = File.OpenRead(path))
        {
            file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        }

        return start switch
        {
            [(byte)'P', (byte)'A', (byte)'R', (byte)'1', < 0x20 and not (9 or 10 or 13)] => () => new ParquetRows(path),
            [0xD0, 0xCF, 0x11, 0xE0, _] => SheetRows.Opener(path, required),
            [(byte)'P', (byte)'K', 3, 4, _] when Guarded(path, "archive or workbook", () => ZippedFile.IsWorkbook(path)) =>
                SheetRows.Opener(path, required),
            _ => DelimitedRows.Opener(path, required),
        };
    }

    /// <summary>Calls a library that reads a binary format. Such libraries fail on a damaged file in any way at all.</summary>
    public static T Guarded<T>(string path, string what, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not InputException)
        {
            throw new Location(path)
                .Error($"this {what} is damaged, or of a kind that cannot be read. Save it again, or as CSV. ({fault.Message})");
        }
    }
}
