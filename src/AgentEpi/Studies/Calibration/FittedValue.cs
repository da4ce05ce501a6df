namespace AgentEpi.Studies.Calibration;

/// <summary>A target or an observed day, beside the model's mean.</summary>
/// <param name="Check">The mean of replicates that the search never saw; null where nothing is random.</param>
/// <param name="StandardError">Of <paramref name="Fitted"/>, and likewise of <paramref name="Check"/>.</param>
internal sealed record FittedValue(
    string Scenario, string Group, string Measure, int? Day, double Wanted, double? Tolerance, double Fitted, double? Check, double? StandardError);
