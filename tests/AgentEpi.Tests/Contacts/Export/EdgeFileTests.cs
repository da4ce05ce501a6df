using System.Globalization;
using System.Text.Json.Nodes;
using AgentEpi.Contacts.Export;
using AgentEpi.Files;
using Parquet;

namespace AgentEpi.Tests.Contacts.Export;

public sealed class EdgeFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Parquet_holds_the_rows_of_the_csv_in_several_groups_and_sizes_are_foretold()
    {
        var network = Networks.On(Tangles.Of(1, 1200));
        scratch.Save(folder => new CsvEdges(network).Write(folder));
        scratch.Save(folder => new ParquetEdges(network).Write(folder));
        var lines = scratch.Body("edges.csv");

        await using var reader = await ParquetReader.CreateAsync(scratch["edges.parquet"]);
        var fields = reader.Schema.DataFields;
        List<string> rows = [];
        for (var index = 0; index < reader.RowGroupCount; index++)
        {
            using var group = reader.OpenRowGroupReader(index);
            var (texts, minutes) = (fields[..3].Select(_ => new string?[group.RowCount]).ToList(), new double?[group.RowCount]);
            await group.ReadAsync(fields[3], minutes.AsMemory());
            foreach (var (field, cells) in fields.Zip(texts))
            {
                await group.ReadAsync(field, cells.AsMemory());
            }

            rows.AddRange(minutes.Select((length, row) => $"{texts[0][row]},{texts[1][row]},{texts[2][row]},{length}"));
        }

        Assert.Equal(["person_a", "person_b", "place_id", "minutes"], fields.Select(field => field.Name));
        Assert.True(lines.Length > 200_000, $"{lines.Length}");
        Assert.Equal((lines.Length / ParquetTableWriter.RowsInGroup) + 1, reader.RowGroupCount);
        Assert.Equal(lines, rows);
        scratch.Save(folder => Assert.All((EdgeFile[])[new CsvEdges(network), new ParquetEdges(network)], file =>
            Assert.InRange(file.EstimateBytes(lines.Length, folder) / new FileInfo(scratch[file.Name]).Length, 0.8, 1.25)));
    }

    [Fact]
    public void EpiHiper_lists_each_contact_both_ways_by_target_in_seconds_under_a_true_header()
    {
        var town = Tangles.Of(2, 40);
        var expected = new PairByPair(town).Contacts(0).SelectMany((met, person) => met.Select(each =>
            (person + 1, each.Other + 1, each.Place + 1, (int)(60 * each.Minutes),
                each.Place < 0 ? "other" : town.Places.Types.Text(each.Place)))).ToList();
        scratch.Save(folder => new EpiHiperNetwork(Networks.On(town), expected.Count / 2).Write(folder));

        var lines = File.ReadAllLines(scratch["epihiper/contactNetwork.txt"]);
        var header = JsonNode.Parse(lines[0])!;
        var activities = header["activityEncoding"]!["features"]![0]!["enums"]!;
        var rows = lines[2..].Select(line =>
            Array.ConvertAll(line.Split(',', ':'), cell => int.Parse(cell, CultureInfo.InvariantCulture))).ToList();
        Assert.Equal("targetPID,targetActivity,sourcePID,sourceActivity,duration,LID", lines[1]);
        Assert.Equal(
            expected.Order(), rows.Select(row => (row[0], row[3], row[7], row[6], (string)activities[row[2] - 1]!["id"]!)).Order());
        Assert.Equal(rows.Select(row => row[0]).Order(), rows.Select(row => row[0]));
        Assert.Equal((rows.DistinctBy(row => row[0]).Count(), rows.Count), ((int)header["numberOfNodes"]!, (int)header["numberOfEdges"]!));
        Assert.Contains("8,p7", scratch.Body("epihiper/person_ids.csv"));
        Assert.Contains("8,8,7", scratch.Body("epihiper/personTraitDB.txt"));
    }
}
