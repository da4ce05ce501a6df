using System.Text.Json;
using AgentEpi.Files;

namespace AgentEpi.Synthesis.Imports;

/// <summary>The line of JSON that opens an EpiHiper network.</summary>
/// <param name="UnitsInDay">The duration that stands for a whole day.</param>
/// <param name="Edges">The number of rows promised, or null.</param>
/// <param name="Activities">The values of the first feature, as types of place.</param>
internal sealed record EpiHiperHeader(double UnitsInDay, long? Edges, string[] Activities)
{
    public static EpiHiperHeader Read(string? line, Location location)
    {
        try
        {
            using var json = JsonDocument.Parse(line ?? "");
            var root = json.RootElement;
            if (root.TryGetProperty("encoding", out var encoding) && encoding.GetString() != "text")
            {
                throw location.Error("only the text encoding of a network can be read. Have EpiHiper write it as text.");
            }

            var values = root.GetProperty("activityEncoding").GetProperty("features")[0].GetProperty("enums").EnumerateArray();
            return new(
                root.GetProperty("timeResolution").GetDouble() is > 0 and var units
                    ? units
                    : throw location.Error("the timeResolution must be above 0."),
                root.TryGetProperty("numberOfEdges", out var edges) ? edges.GetInt64() : null,
                [.. values.Select(value => Spelling.Keyword(value.GetProperty("id").ToString()))]);
        }
        catch (Exception fault) when (fault is JsonException or KeyNotFoundException or InvalidOperationException or FormatException
            or IndexOutOfRangeException)
        {
            throw location.Error("an EpiHiper network starts with one line of JSON that gives its timeResolution and activityEncoding. " +
                "For a plain table of contacts, use \"import edges\".");
        }
    }

    /// <summary>The activity in a cell such as 1:5, or 1:5|2:1 with further features; null for any other text.</summary>
    public string? Activity(ReadOnlySpan<char> cell)
    {
        foreach (var range in cell.Split('|'))
        {
            if (cell[range] is ['1', ':', .. var value]
                && int.TryParse(value, System.Globalization.CultureInfo.InvariantCulture, out var number))
            {
                return Activities.ElementAtOrDefault(number - 1);
            }
        }

        return null;
    }
}
