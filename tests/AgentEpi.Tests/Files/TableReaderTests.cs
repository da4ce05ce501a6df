using System.IO.Compression;
using System.Text;
using AgentEpi.Files;
using AgentEpi.Sampling;

namespace AgentEpi.Tests.Files;

public sealed class TableReaderTests : IDisposable
{
    private const string Clean = "place_id,name,size,share,opens\n007,Café,1234,0.5,09:00\nb,,29,1.25,21:30\n";

    private static readonly (string, string?, int, double, int)[] Rows = [("007", "Café", 1234, 0.5, 540), ("b", null, 29, 1.25, 1290)];

    private readonly Scratch scratch = new();
    private readonly InputFiles inputs = new();

    [Theory]
    [InlineData(Clean)]
    [InlineData("place_id,name,size,share,opens\r007,Café,1234,0.5,09:00\rb,,29,1.25,21:30")]
    [InlineData("place_id,name,size,share,opens\r\r\n007,Café,1234,0.5,09:00\r\nb,,29,1.25,21:30\n\u001A")]
    [InlineData("place_id;name;size;share;opens\n007;Café;1.234;0,5;09:00\nb;;29,0;1,250;21:30\n")]
    [InlineData("place_id;name;size;share;opens\n007;Café;1,234;0.5;09:00\nb;;29;1.250;21:30\n")]
    [InlineData("place_id\tname\tsize\tshare\topens\n007\tCafé\t1\u202F234\t5E-1\t9:00\nb\t\t29.0\t1.25\t21:30:00\n")]
    [InlineData("place_id,name,size,share,opens\n007,Café,\"1,234\",.5,9 am\nb,,29.0,1.25,9:30\u202FPM\n")]
    [InlineData("place_id,name,size,share,opens\n007,Café,1.234,\"0,5\",09:00\nb,,29,\"1,25\",21:30\n")]
    [InlineData("sep=^\nplace_id^name^size^share^opens\n007^Café^1234^0.5^09:00\nb^^29^1.25^21:30\n")]
    [InlineData("Places; all of them, 2020,,,\n\"Draft\" 2\n\n,,,,\n" + Clean + ",,,,\n  \nNA,NA,NA,NA,NA\n")]
    [InlineData(
        "place_id,name,size,share,opens\nPlace,Full name,Seats,Share of all,Opening time\n007,Café,1234,0.5,09:00\nb,,29,1.25,21:30\n")]
    [InlineData("place_id,name,size,share,opens\n,,(seats),(0-1),(hh:mm)\n007,Café,1234,0.5,09:00\nb,,29,1.25,21:30\n")]
    [InlineData("```csv\nplace_id,name,size,share,opens\n,,-,-,-\n007,Café,1234,0.5,09:00\nb,,29,1.25,21:30\n```\n")]
    [InlineData(" Place ID , NAME,Size\u00A0,Share,Opens,,\n 007 , \"Café\" ,1234 ,0.5, 09:00,,\nb, ,29,1.25,21:30,,\n")]
    [InlineData("\"\",\"place_id\",\"name\",\"size\",\"share\",\"opens\"\n"
        + "\"1\",\"007\",\"Café\",1234,0.5,\"09:00\"\n\"2\",\"b\",NA,29,1.25,\"21:30\"\n")]
    [InlineData("place_id,name,size,share,opens\n=\"007\",Café,1234,0.5,09:00\n\uFEFFplace_id,name,size,share,opens\nb,,29,1.25,21:30\n")]
    public void A_table_reads_the_same_however_it_was_written(string text)
    {
        var path = scratch.Write("t.csv", text);
        Assert.Equal(Rows, Read(path, "place_id"));
        Assert.Equal(Rows, Read(path));
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(12001, true)]
    [InlineData(1252, false)]
    public void A_table_reads_the_same_in_any_encoding_gzipped_or_not(int codePage, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes = [.. marked ? encoding.Preamble : [], .. encoding.GetBytes(Clean)];
        Assert.Equal(Rows, Read(Save(bytes)));
        Assert.Equal(Rows, Read(Save(Gzip(bytes))));
        Assert.Equal(Rows, Read(Save([.. Gzip(bytes[..40]), .. Gzip(bytes[40..])])));
    }

    [Theory]
    [InlineData(65001)]
    [InlineData(1252)]
    public void One_late_letter_decides_the_encoding_even_across_a_block(int codePage)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.UTF8;
        foreach (var text in Enumerable.Range(65_532, 6).Select(length => new string('x', length) + "€é"))
        {
            Assert.Equal(text, inputs.Text(Save(encoding.GetBytes(text))));
        }
    }

    [Fact]
    public void Another_code_page_or_a_mix_of_encodings_is_refused()
    {
        var cyrillic =
            CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(Clean.Replace("Café", "Музей", StringComparison.Ordinal));
        Assert.Contains("line 2: the text is neither UTF-8 nor Western", Refusal(Save(cyrillic)));
        byte[] mixed = [.. Encoding.UTF8.GetBytes(Clean), .. Encoding.Latin1.GetBytes("c,Köln,1,1,09:00")];
        Assert.Contains("line 4: this is not UTF-8, but other text on line 2 is", Refusal(Save(mixed)));
    }

    [Fact]
    public void A_gzip_file_cut_anywhere_is_refused()
    {
        var whole = Gzip(Encoding.UTF8.GetBytes(Clean));
        Assert.All(Enumerable.Range(2, whole.Length - 2), length => Assert.Contains("cut short", Refusal(Save(whole[..length]))));
    }

    [Theory]
    [InlineData("", "the file is empty")]
    [InlineData("PK\u0003\u0004", "archive or workbook is damaged")]
    [InlineData(Clean + "\0\0\0", "NUL bytes")]
    [InlineData(
        "Title\nplaceid,name,size,share,opens\na,b,1,1,09:00\n", "line 2: the column \"place_id\" is missing. If that is \"placeid\"")]
    [InlineData("place_id,name,size,Size,share,opens\na,b,1,1,1,09:00\n", "two columns are named \"size\"")]
    [InlineData(Clean + "c,\"Open,1,1,09:00\nd,x,1,1,09:00\n", "line 4: a cell opens with a quotation mark")]
    [InlineData(Clean + "c,\"Open,1,1,09:00\nd,\"x\",1,1,09:00\n", "line 4: a cell opens with a quotation mark")]
    [InlineData(Clean + "c,x,1,1,\"", "line 4: a cell opens with a quotation mark")]
    [InlineData(Clean + "c,x,1,234,1,09:00\n", "line 4: cell 6, \"09:00\", has no column name")]
    [InlineData(
        Clean + "name,place_id,size,share,opens\n", "line 4: the header of line 1 is repeated here with its columns in another order")]
    [InlineData(Clean + "c,\"two\r\nlines\",1,1,09:00\r\n\r\nd,\"and\rmore\nlines\",1,1,09:00\ne,x,2.5,1,09:00\n",
        "line 10, column \"size\": 2.5 is not a whole")]
    [InlineData(Clean + "c,x,1,1,25:30\n", "line 4, column \"opens\": \"25:30\" is not a time of day. Write 01:30")]
    [InlineData(Clean + "c,x,1,1e999,09:00\n", "\"1e999\" is not a number")]
    [InlineData(Clean + "c,x,NA,1,09:00\n", "\"NA\" is not a number")]
    [InlineData("place_id,name,size,share,opens\na,x,many,1,09:00\nb,y,2,1,09:00\n", "line 2, column \"size\": \"many\" is not a number")]
    [InlineData("place_id;name;size;share;opens\na;x;1;1,234;09:00\n", "line 2, column \"share\": \"1,234\" could be 1234 or 1.234")]
    [InlineData("place_id;name;size;share;opens\na;x;1.000;1;09:00\n", "\"1.000\" could be 1.000 or 1000")]
    public void A_damaged_or_ambiguous_table_is_refused_with_its_line_and_cause(string text, string expected) =>
        Assert.Contains(expected, Refusal(scratch.Write("t.csv", text)));

    [Fact]
    public void A_cell_far_down_settles_the_decimal_mark()
    {
        var text =
            "place_id;name;size;share;opens\n" + string.Concat(Enumerable.Repeat("a;x;1;1,234;09:00\r\n", 5000)) + "b;x;1;0,5;09:00\n";
        Assert.Equal(1.234, Read(scratch.Write("t.csv", text))[0].Share);
        Assert.Contains("line 5003,", Refusal(scratch.Write("u.csv", text + "c;x;1;x;09:00")));
    }

    [Theory]
    [InlineData("007", "007")]
    [InlineData("29.0", "29")]
    [InlineData("100", "100")]
    [InlineData("1.10", "1.10")]
    [InlineData("\"1,234,567\"", "1234567")]
    [InlineData("\"−2,5\"", "-2.5")]
    [InlineData("5\" pipe", "5\" pipe")]
    [InlineData("\"a \"\"b\"\", c\"", "a \"b\", c")]
    [InlineData("2024-01-02", "2024-01-02")]
    [InlineData("NA", "")]
    public void A_cell_of_unknown_meaning_changes_only_in_how_a_number_is_spelled(string cell, string expected)
    {
        using var table = inputs.Table(scratch.Write("t.csv", $"id,x\na,{cell}\nb,1\n"), "id");
        Assert.True(table.Read());
        Assert.Equal(expected, table.Value(1));
    }

    [Fact]
    public void A_short_row_and_a_second_header_are_reported()
    {
        using var table = inputs.Table(scratch.Write("t.csv", "id,age\n(text),(years)\na\n"), "id");
        Assert.True(table.Read());
        Assert.Null(table.OptionalNumber(1));
        Assert.Collection(
            inputs.Warnings,
            first => Assert.Contains("line 2: this row is skipped", first),
            second => Assert.Contains("line 3: the row has 1 of", second));
    }

    [Theory]
    [InlineData("=SUM(A1)", "'=SUM(A1)")]
    [InlineData("@x", "'@x")]
    [InlineData("-a", "'-a")]
    [InlineData("+1+2", "'+1+2")]
    [InlineData("'=x", "''=x")]
    [InlineData("=\"007\"", "\"'=\"\"007\"\"\"")]
    [InlineData("'tis", "'tis")]
    [InlineData("-77.5", "-77.5")]
    [InlineData("a;=b", "\"a;=b\"")]
    [InlineData("two\nlines", "\"two\nlines\"")]
    public void Written_text_is_never_a_formula_and_reads_back_unchanged(string text, string written)
    {
        using (var writer = new TableWriter(scratch["t.csv"], "id"))
        {
            writer.Cell(text).EndRow();
        }

        Assert.Equal($"id\n{written}\n", File.ReadAllText(scratch["t.csv"]));
        using var table = inputs.Table(scratch["t.csv"], "id");
        Assert.True(table.Read());
        Assert.Equal(text, table.Text(0));
    }

    [Fact]
    public void Random_damage_gives_rows_or_a_clear_error()
    {
        var random = RandomKey.FromSeed(1).Stream();
        var refused = 0;
        for (var trial = 0; trial < 600; trial++)
        {
            var bytes = Encoding.UTF8.GetBytes(trial % 3 == 0 ? "sep=,\n" + Clean : Clean);
            var path = Save(Damage.Of(trial % 5 == 0 ? Gzip(bytes) : bytes, ref random));
            if (Record.Exception(() => Read(path)) is { } fault)
            {
                refused++;
                Assert.True(fault is InputException, fault.ToString());
            }
        }

        Assert.InRange(refused, 1, 599);
    }

    public void Dispose() => scratch.Dispose();

    private static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    private string Save(byte[] bytes)
    {
        File.WriteAllBytes(scratch["t.csv"], bytes);
        return scratch["t.csv"];
    }

    private string Refusal(string path) => Assert.Throws<InputException>(() => Read(path, "place_id")).Message;

    private List<(string Id, string? Name, int Size, double Share, int Opens)> Read(string path, params string[] required)
    {
        using var table = inputs.Table(path, required);
        var at = ((string[])["place_id", "name", "size", "share", "opens"]).Select(table.Column).ToArray();
        List<(string, string?, int, double, int)> rows = [];
        while (table.Read())
        {
            rows.Add((table.Text(at[0]), table.OptionalText(at[1]), table.Integer(at[2]), table.Number(at[3]), table.Time(at[4])));
        }

        return rows;
    }
}
