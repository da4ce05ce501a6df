using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using AgentEpi.Files;

namespace AgentEpi.Results;

/// <summary><c>manifest.json</c>: what was run, from which files, and how long it took.</summary>
internal sealed record Manifest
{
    public const string FileName = "manifest.json";
    public const int NewestFormat = 1;

    public static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
        NewLine = "\n",
        RespectNullableAnnotations = true,
        MaxDepth = 128,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>The version of the results folder's layout.</summary>
    public int Format { get; init; } = NewestFormat;

    public string Version { get; init; } = Product.Version;

    public required string Name { get; init; }

    public required string Model { get; init; }

    /// <summary>The command that repeats the run; null when a program ran it.</summary>
    public string? Command { get; init; }

    public required long Seed { get; init; }

    public required int Days { get; init; }

    public required int Replicates { get; init; }

    public required IReadOnlyList<string> Scenarios { get; init; }

    /// <summary>What each scenario is measured against, whether that was run or not; null for the baseline.</summary>
    public IReadOnlyDictionary<string, string?> CompareTo { get; init; } = new Dictionary<string, string?>();

    /// <summary>The short names of the sweep, in order, each with its values as the tables spell them.</summary>
    public OrderedDictionary<string, IReadOnlyList<string>> Sweep { get; init; } = [];

    /// <summary>The people of each kind in the first scenario.</summary>
    public required IReadOnlyDictionary<string, double> People { get; init; }

    public required IReadOnlyDictionary<string, double> Seconds { get; init; }

    /// <summary>The runs that were found saved, and so took none of those seconds.</summary>
    public long RunsReused { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>The other files of the results.</summary>
    public required IReadOnlyList<string> Files { get; init; }

    /// <summary>The SHA-256 of each file read, the study file first.</summary>
    public required IReadOnlyDictionary<string, string> Inputs { get; init; }

    public required string StudyHash { get; init; }

    /// <summary>The study with its disease written in and every override applied.</summary>
    public JsonNode? Study { get; init; }

    public static Manifest Read(string folder)
    {
        var path = Path.GetFullPath(Path.Combine(folder, FileName));
        if (!File.Exists(path))
        {
            throw new Location(Path.GetFullPath(folder)).Error($"this folder has no {FileName}, so it holds no finished results.");
        }

        try
        {
            using var document = JsonDocument.Parse(new InputFiles().Text(path), new() { MaxDepth = Json.MaxDepth });
            var root = document.RootElement;
            return root.ValueKind == JsonValueKind.Object && root.TryGetProperty("format", out var format)
                && format.Deserialize<int>() > NewestFormat
                ? throw new Location(path)
                .Error($"these results have format {format}, but this AgentEpi reads up to format {NewestFormat}. Upgrade AgentEpi.")
                : root.Deserialize<Manifest>(Json) ?? throw new JsonException();
        }
        catch (JsonException fault)
        {
            throw new Location(path, (int)(fault.LineNumber ?? -1) + 1).Error("this is not a manifest of AgentEpi, or it is damaged.");
        }
    }

    public void Write(string path) => File.WriteAllText(path, JsonSerializer.Serialize(this, Json) + "\n");
}
