using System.Text.Json.Serialization;
using AgentEpi.Files;

namespace AgentEpi.Studies.Calibration;

/// <summary>What the JSON records of <c>calibrate</c> and <c>sensitivity</c> have in common.</summary>
internal abstract record JobRecord
{
    [JsonPropertyOrder(-1)]
    public int Format { get; init; } = 1;

    [JsonPropertyOrder(-1)]
    public string Version { get; init; } = Product.Version;

    [JsonPropertyOrder(-1)]
    public required string Name { get; init; }

    public required string Model { get; init; }

    public string? Command { get; init; }

    public required string StudyHash { get; init; }

    public required long Seed { get; init; }

    /// <summary>The runs of each scenario for one set of values.</summary>
    public required int Replicates { get; init; }

    public required long Runs { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>The SHA-256 of each file read, the study file first.</summary>
    public required IReadOnlyDictionary<string, string> Inputs { get; init; }
}
