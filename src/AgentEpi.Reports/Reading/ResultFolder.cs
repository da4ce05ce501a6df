using System.Text.Json;
using System.Text.Json.Nodes;
using AgentEpi.Files;

namespace AgentEpi.Reports.Reading;

/// <summary>A command's JSON record, and the tables that it wrote beside it.</summary>
internal sealed class ResultFolder
{
    private readonly InputFiles inputs = new();
    private readonly CancellationToken cancellation;
    private readonly IReadOnlyList<string>? files;
    private readonly Location record;

    public ResultFolder(string path, string recordName, CancellationToken cancellation)
    {
        (Path, this.cancellation, record) = (path, cancellation, new(System.IO.Path.Combine(path, recordName)));
        try
        {
            Record = JsonNode.Parse(inputs.Text(record.Source), null, new() { MaxDepth = 128 }) as JsonObject ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw Damaged();
        }

        if (Number("format") is > 1 and var format)
        {
            throw record.Error($"these results have format {format}, but this AgentEpi reads up to format 1. Upgrade AgentEpi.");
        }

        files = Record.ContainsKey("files") ? Texts("files") : null;
    }

    public string Path { get; }

    public JsonObject Record { get; }

    public string Text(string key) => Record[key]?.ToString() ?? "";

    public double Number(string key) => Numbers.TryParse(Text(key), out var number) ? number : throw Damaged();

    public IReadOnlyList<string> Texts(string key) => [.. (Record[key] as JsonArray ?? []).Select(item => $"{item}")];

    /// <summary>A table that the record does not list is some other job's, and one that is gone was not wanted.</summary>
    public bool Has(string table) => files?.Contains($"{table}.csv") != false && File.Exists(PathOf(table));

    /// <summary>Streams a table. One that is absent has no rows.</summary>
    public IEnumerable<Line> Rows(string table)
    {
        if (!Has(table))
        {
            yield break;
        }

        using var reader = inputs.Table(PathOf(table));
        var columns = new Line.Columns(reader);
        while (reader.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            yield return new Line(columns);
        }
    }

    private string PathOf(string table) => System.IO.Path.Combine(Path, $"{table}.csv");

    private InputException Damaged() => record.Error("this is not a record of AgentEpi, or it is damaged.");
}
