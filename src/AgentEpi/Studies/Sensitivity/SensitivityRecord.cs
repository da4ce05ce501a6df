using AgentEpi.Studies.Calibration;

namespace AgentEpi.Studies.Sensitivity;

/// <summary><c>sensitivity.json</c>: how the indices in the tables beside it were measured.</summary>
internal sealed record SensitivityRecord : JobRecord
{
    public const string FileName = "sensitivity.json";

    public required IReadOnlyList<string> Scenarios { get; init; }

    public required IReadOnlyList<Parameter> Parameters { get; init; }

    /// <summary>Whether the model's random draws are a further input, with indices of its own.</summary>
    public required bool HasChance { get; init; }

    public required int Samples { get; init; }

    public required int Resamples { get; init; }
}
