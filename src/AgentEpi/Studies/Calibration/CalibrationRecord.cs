namespace AgentEpi.Studies.Calibration;

/// <summary><c>calibration.json</c>: what was fitted, and how well.</summary>
internal sealed record CalibrationRecord : JobRecord
{
    public const string FileName = "calibration.json";

    /// <summary>Whether every target is met, or the fit to a series can be improved no further.</summary>
    public required bool Converged { get; init; }

    /// <summary>Why the search ended, in a sentence.</summary>
    public required string Verdict { get; init; }

    public required int Trials { get; init; }

    /// <summary>Null where there are targets.</summary>
    public double? RootMeanSquareError { get; init; }

    public required IReadOnlyList<Estimate> Estimates { get; init; }

    /// <summary>One for each target or observed day.</summary>
    public required IReadOnlyList<FittedValue> Fit { get; init; }
}
