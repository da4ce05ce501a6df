using System.Text.Json.Serialization;
using AgentEpi.Files;

namespace AgentEpi.Results;

/// <summary><c>population.json</c>: how a stored or exported population was made.</summary>
/// <param name="People">A count for each kind.</param>
/// <param name="Files">The other files of the folder.</param>
internal sealed record PopulationRecord(string? Command, IReadOnlyDictionary<string, int> People, IReadOnlyList<string> Warnings,
    IReadOnlyList<string> Files)
{
    public const string FileName = "population.json";

    [JsonPropertyOrder(-1)]
    public int Format { get; init; } = 1;

    [JsonPropertyOrder(-1)]
    public string Version { get; init; } = Product.Version;
}
