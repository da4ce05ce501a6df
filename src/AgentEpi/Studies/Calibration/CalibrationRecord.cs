using AgentEpi.Files;

namespace AgentEpi.Studies.Calibration;

/// <summary><c>calibration.json</c>: what was fitted, and how well.</summary>
internal sealed record CalibrationRecord
{
    public const string FileName = "calibration.json";

    public int Format { get; init; } = 1;

    public string Version { get; init; } = Product.Version;

    public required string Name { get; init; }

    public required string Model { get; init; }

    public string? Command { get; init; }

    public required string StudyHash { get; init; }

    /// <summary>Whether every target is met, or the fit to a series can be improved no further.</summary>
    public required bool Converged { get; init; }

    /// <summary>Why the search ended, in a sentence.</summary>
    public required string Verdict { get; init; }

    public required int Replicates { get; init; }

    public required int Trials { get; init; }

    public required int Runs { get; init; }

    /// <summary>Null where there are targets.</summary>
    public double? RootMeanSquareError { get; init; }

    public required IReadOnlyList<Estimate> Estimates { get; init; }

    /// <summary>One for each target or observed day.</summary>
    public required IReadOnlyList<FittedValue> Fit { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    public required IReadOnlyDictionary<string, string> Inputs { get; init; }
}
