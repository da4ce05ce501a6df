using System.IO.Compression;
using System.Runtime.InteropServices;

namespace AgentEpi.Results.Saved;

/// <summary>Turns a run's result into bytes and back, with every number exactly as it was.</summary>
internal static class RunCodec
{
    public static byte[] Encode(RunResult run)
    {
        using var bytes = new MemoryStream();
        using (var writer = new BinaryWriter(new BufferedStream(new DeflateStream(bytes, CompressionLevel.Fastest))))
        {
            writer.Write(run.Daily.Days);
            WriteTexts(writer, run.Daily.Groups);
            WriteTexts(writer, [.. run.Daily.Columns.Skip(DailyCounts.FirstState)]);
            writer.Write(MemoryMarshal.AsBytes(run.Daily.Values));
            WriteTables(writer, [run.OutcomeTable()]);
            WriteTables(writer, run.Details);
            WriteTables(writer, run.Averaged);
        }

        return bytes.ToArray();
    }

    public static RunResult Decode(byte[] bytes)
    {
        using var reader = new BinaryReader(new BufferedStream(new DeflateStream(new MemoryStream(bytes), CompressionMode.Decompress)));
        var daily = new DailyCounts(reader.ReadInt32(), ReadTexts(reader), ReadTexts(reader));
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(daily.Values));
        var outcomes = ReadTables(reader)[0].Rows.Select(row => new Outcome(row[0].Text!, row[1].Text!, row[2].Number)).ToList();
        return new(daily, outcomes, ReadTables(reader)) { Averaged = ReadTables(reader) };
    }

    private static void WriteTexts(BinaryWriter writer, IReadOnlyList<string> texts)
    {
        writer.Write(texts.Count);
        foreach (var text in texts)
        {
            writer.Write(text);
        }
    }

    private static string[] ReadTexts(BinaryReader reader) => [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => reader.ReadString())];

    private static void WriteTables(BinaryWriter writer, IReadOnlyList<ResultTable> tables)
    {
        writer.Write(tables.Count);
        foreach (var table in tables)
        {
            using var rows = new MemoryStream();
            using var cells = new BinaryWriter(rows);
            foreach (var cell in table.Rows.SelectMany(row => row))
            {
                cells.Write(cell.Text is not null);
                if (cell.Text is not null)
                {
                    cells.Write(cell.Text);
                }
                else
                {
                    cells.Write(cell.Number);
                }
            }

            WriteTexts(writer, [table.Name, .. table.Columns]);
            writer.Write((int)rows.Length);
            writer.Write(rows.GetBuffer(), 0, (int)rows.Length);
        }
    }

    private static List<ResultTable> ReadTables(BinaryReader reader) =>
    [
        .. Enumerable.Range(0, reader.ReadInt32()).Select(_ =>
        {
            var names = ReadTexts(reader);
            return new ResultTable(names[0], names[1..], Rows(reader.ReadBytes(reader.ReadInt32()), names.Length - 1));
        }),
    ];

    /// <summary>Rows stay packed until they are read, since a list of infections has millions.</summary>
    private static IEnumerable<Cell[]> Rows(byte[] bytes, int columns)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        while (reader.BaseStream.Position < bytes.Length)
        {
            var row = new Cell[columns];
            for (var column = 0; column < columns; column++)
            {
                row[column] = reader.ReadBoolean() ? (Cell)reader.ReadString() : reader.ReadDouble();
            }

            yield return row;
        }
    }
}
