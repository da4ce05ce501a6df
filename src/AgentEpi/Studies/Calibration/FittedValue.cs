namespace AgentEpi.Studies.Calibration;

/// <summary>A target or an observed day, beside the model's mean.</summary>
/// <param name="Check">The mean of replicates that the search never saw; null where nothing is random.</param>
/// <param name="StandardError">Of <paramref name="Fitted"/>, and likewise of <paramref name="Check"/>.</param>
internal sealed record FittedValue(
    string Scenario, string Group, string Measure, int? Day,
    double Wanted, double? Tolerance, double Fitted, double? Check, double? StandardError)
{
    /// <summary>
    /// Whether fresh draws miss the target. They are allowed two standard errors more, but noise never excuses a wide miss.
    /// </summary>
    public bool FailsCheck() => (Check, Tolerance, StandardError) is ({ } check, { } tolerance, { } error)
        && Math.Abs(check - Wanted) > tolerance + (2 * Math.Min(error, tolerance));
}
