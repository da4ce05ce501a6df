using System.IO.Compression;
using AgentEpi.Files;
using AgentEpi.Results;
using AgentEpi.Sampling;
using Parquet.Serialization;

namespace AgentEpi.Tests.Files;

/// <summary>Workbooks, zip archives and Parquet files read as the clean CSV file does.</summary>
public sealed class TableFormatsTests : IDisposable
{
    private const string Clean = "zone_id,name,people,share,opens\n01001,Café,1234,0.125,09:00\n20002,,29,1.234,24:00\n";
    private const string Sheet = """
        <row r="1"><c r="A1" t="inlineStr"><is><t>Zones of 2020</t></is></c></row>
        <row r="3">{Zone ID}{Name}{People}{Share}{Opens}</row>
        <row r="4"><c s="1"><v>1001</v></c>{ Café }<c><f>1000+234</f><v>1234</v></c><c><v>0.125</v></c><c s="2"><v>0.375</v></c></row>
        <row r="5"><c><v>20002</v></c>{NA}<c><v>29</v></c><c><v>1.234</v></c><c s="3"><v>1</v></c></row>
        """;

    private static readonly string[] Expected = ["01001|Café|1234|0.125|540", "20002||29|1.234|1440"];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Zip_archive_gives_its_one_table()
    {
        Assert.Equal(Expected, Read(Zip(("README.txt", "About"), ("data/zones.csv", Clean), ("__MACOSX/data/._zones.csv", "x"))));
        Assert.Contains("holds a.csv, b.csv", Assert.Throws<InputException>(() => Read(Zip(("a.csv", Clean), ("b.csv", Clean)))).Message);
    }

    [Fact]
    public void Workbook_gives_the_sheet_that_has_the_table_with_its_times_and_padded_ids() =>
        Assert.Equal(Expected, Read(Workbook(("Notes", "<row>{Read me}</row>"), ("Data", Sheet))));

    [Fact]
    public void Workbook_with_two_such_sheets_or_a_broken_formula_is_refused()
    {
        Assert.Contains("\"2010\" or \"2020\"",
            Assert.Throws<InputException>(() => Read(Workbook(("2010", Sheet), ("2020", Sheet)))).Message);
        Assert.Equal(Expected, Read(Workbook(("old", Sheet.Replace("1234<", "5<")), ("table", Sheet))));
        Assert.Contains("line 5",
            Assert.Throws<InputException>(() => Read(Workbook(("a", Sheet.Replace("<c><v>29</v>", "<c t=\"e\"><v>#REF!</v>"))))).Message);
    }

    [Fact]
    public async Task Parquet_gives_its_typed_columns_over_several_row_groups() => Assert.Equal(Expected, Read(await Parquet()));

    [Fact]
    public async Task Results_as_Parquet_keep_ids_as_text_and_numbers_as_numbers()
    {
        scratch.Write("outcomes.csv", "scenario,person_id,value,code\n'=x,7,0.1,007\n2,8,,12\n");
        ParquetCopies.Write(scratch.Folder, default);
        await using var file = File.OpenRead(scratch["outcomes.parquet"]);
        var rows = (await ParquetSerializer.DeserializeUntypedAsync(file)).Data;

        Assert.Equal<object>(["=x", "7", 0.1, "007"], rows[0].Values);
        Assert.Null(rows[1].GetValueOrDefault("value"));
    }

    [Fact]
    public async Task Damaged_file_gives_a_table_or_a_clear_error()
    {
        var random = RandomKey.FromSeed(1).Stream();
        foreach (var whole in new[] { Zip(("a.csv", Clean)), Workbook(("a", Sheet)), await Parquet() })
        {
            var faults = Enumerable.Range(0, 150).Select(_ => Damage.Of(whole, ref random))
                .Select(bytes => Record.Exception(() => Read(bytes))).OfType<Exception>().ToList();

            Assert.NotEmpty(faults);
            Assert.All(faults, fault => Assert.True(fault is InputException, fault.ToString()));
        }
    }

    private static async Task<byte[]> Parquet()
    {
        using var bytes = new MemoryStream();
        Zone[] zones = [new() { zone_id = "01001", name = "Café", people = 1234, share = 0.125, opens = "09:00" },
            new() { zone_id = "20002", people = 29, share = 1.234, opens = "24:00" }];
        await ParquetSerializer.SerializeAsync(zones, bytes, new Parquet.ParquetOptions { RowGroupSize = 1 });
        return bytes.ToArray();
    }

    private static byte[] Zip(params (string Name, string Text)[] files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in files)
            {
                var entry = archive.CreateEntry(name);
                entry.LastWriteTime = new DateTime(2020, 1, 1);
                using var writer = new StreamWriter(entry.Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>The least that makes an xlsx file. Braces in a sheet stand for a cell of text.</summary>
    private static byte[] Workbook(params (string Name, string Rows)[] sheets)
    {
        const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
        const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        string Each(Func<int, string> part) => string.Concat(Enumerable.Range(1, sheets.Length).Select(part));
        return Zip(
        [
            ("xl/workbook.xml",
                $"<workbook {Main} xmlns:r=\"{Links}\"><sheets>{Each(n => $"<sheet name=\"{sheets[n - 1].Name}\" sheetId=\"{n}\" r:id=\"s{n}\"/>")}</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
                + Each(n => $"<Relationship Id=\"s{n}\" Type=\"{Links}/worksheet\" Target=\"worksheets/sheet{n}.xml\"/>")
                + $"<Relationship Id=\"t\" Type=\"{Links}/styles\" Target=\"styles.xml\"/></Relationships>"),
            ("xl/styles.xml", $"<styleSheet {Main}><numFmts><numFmt numFmtId=\"164\" formatCode=\"00000\"/></numFmts>"
                + "<cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"164\"/><xf numFmtId=\"20\"/><xf numFmtId=\"46\"/></cellXfs></styleSheet>"),
            .. sheets.Select((sheet, index) => ($"xl/worksheets/sheet{index + 1}.xml",
                $"<worksheet {Main}><sheetData>{sheet.Rows.Replace("{", "<c t=\"inlineStr\"><is><t>").Replace("}", "</t></is></c>")}</sheetData></worksheet>")),
        ]);
    }

    private List<string> Read(byte[] bytes)
    {
        File.WriteAllBytes(scratch["table.any"], bytes);
        using var table = new InputFiles().Table(scratch["table.any"], "zone_id", "name", "people", "share", "opens");
        List<string> rows = [];
        while (table.Read())
        {
            rows.Add($"{table.Text(0)}|{table.OptionalText(1)}|{table.Integer(2)}|{table.Number(3)}|{table.Time(4)}");
        }

        return rows;
    }

    private sealed class Zone
    {
        public string? zone_id { get; set; }

        public string? name { get; set; }

        public long? people { get; set; }

        public double share { get; set; }

        public string? opens { get; set; }
    }
}
