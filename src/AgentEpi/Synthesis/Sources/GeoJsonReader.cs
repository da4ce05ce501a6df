using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using AgentEpi.Files;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;
using Location = AgentEpi.Files.Location;

namespace AgentEpi.Synthesis.Sources;

/// <summary>Reads the features of a GeoJSON file (RFC 7946), whose coordinates are degrees of longitude and latitude.</summary>
internal static class GeoJsonReader
{
    private static readonly JsonSerializerOptions Shapes = new() { Converters = { new GeoJsonConverterFactory() } };

    /// <summary>Goes by the content unless the name says so, since such files are also named .txt and .gz.</summary>
    public static bool IsJson(string path)
    {
        if (path.EndsWith("json", StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        using var reader = TextFile.Open(path, TextFile.Inspect(path, long.MaxValue));
        var first = reader.Read();
        while (first >= 0 && char.IsWhiteSpace((char)first))
        {
            first = reader.Read();
        }

        return first is '{' or '[';
    }

    public static List<SourceRecord> Read(string text, string path)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        using var document = Parse(bytes, path);
        List<SourceRecord> records = [];
        var (line, counted) = (1, 0);
        foreach (var feature in Features(document.RootElement, path))
        {
            // The document points into the bytes, which tells on which line a feature starts.
            bytes.AsSpan().Overlaps(JsonMarshal.GetRawUtf8Value(feature), out var offset);
            (line, counted) = (line + bytes.AsSpan(counted..offset).Count((byte)'\n'), offset);
            var location = new Location(path, line, $"feature {records.Count + 1}");
            records.Add(feature.ValueKind == JsonValueKind.Object
                ? new(location, Properties(feature, location), Shape(feature, location))
                : throw location.Error("this is not a feature. Write an object with \"properties\" and \"geometry\"."));
        }

        return records;
    }

    private static JsonDocument Parse(byte[] bytes, string path)
    {
        try
        {
            return JsonDocument.Parse(bytes, new() { AllowTrailingCommas = true });
        }
        catch (JsonException fault)
        {
            throw new Location(path, (int)(fault.LineNumber ?? 0) + 1, $"byte {fault.BytePositionInLine + 1}")
                .Error("this is not valid JSON. JSON has no comments or NaN, and must not be cut short. Export the file again.");
        }
    }

    private static List<JsonElement> Features(JsonElement root, string path) =>
        Member(root, "features") is { ValueKind: JsonValueKind.Array } features ? [.. features.EnumerateArray()]
        : Member(root, "geometry") is not null ? [root]
        : throw new Location(path).Error("this is JSON, but not GeoJSON: it has no list of \"features\".");

    private static JsonElement? Member(JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var member) && member.ValueKind != JsonValueKind.Null
            ? member
            : null;

    private static Dictionary<string, SourceCell> Properties(JsonElement feature, Location location)
    {
        Dictionary<string, SourceCell> cells = [];
        try
        {
            if (Member(feature, "properties") is { } properties)
            {
                foreach (var property in properties.EnumerateObject())
                {
                    var cell = Cell(property.Value, location with { Part = $"{location.Part}, property \"{property.Name}\"" });
                    var name = Spelling.Header(property.Name);
                    cells[name] = !cells.TryGetValue(name, out var earlier) || earlier.Text == cell.Text
                        ? cell
                        : throw cell.Location.Error("the property is given twice, with different values. Remove or rename one.");
                }
            }
        }
        catch (InvalidOperationException)
        {
            throw location.Error("its \"properties\" are not names with values.");
        }

        return cells;
    }

    private static SourceCell Cell(JsonElement value, Location location) =>
        SourceCell.Of(location, value.ValueKind == JsonValueKind.String ? value.GetString() : value.GetRawText());

    private static Geometry? Shape(JsonElement feature, Location location)
    {
        Geometry? shape;
        try
        {
            shape = Member(feature, "geometry")?.Deserialize<Geometry>(Shapes);
        }
        catch (Exception fault) when (fault is JsonException or SystemException and not OutOfMemoryException)
        {
            throw location.Error("its geometry cannot be read. A position is [longitude, latitude], and a ring ends where it starts.");
        }

        return shape is null || shape.IsEmpty ? null : Degrees.Checked(shape, location);
    }
}
