using AgentEpi.Results;
using AgentEpi.Statistics.Sensitivity;
using AgentEpi.Studies.Calibration;

namespace AgentEpi.Studies.Sensitivity;

/// <summary>The indices of one outcome, or of one day of a daily series.</summary>
internal sealed record Finding(string Scenario, Measure Measure, int? Day, SobolAnalysis Analysis)
{
    public static IReadOnlyList<string> Columns { get; } =
        ["parameter", "first_order", "first_order_low", "first_order_high", "total", "total_low", "total_high", "mean", "sd", "note"];

    public bool Varies => Analysis.Indices.Count > 0;

    /// <summary>A row for each input: what was measured, and then <see cref="Columns"/>.</summary>
    public IEnumerable<Cell[]> Rows(IEnumerable<string> inputs) => inputs.Select((input, index) =>
    {
        var blank = new SobolIndex(double.NaN, double.NaN, double.NaN);
        var (first, total) = Varies ? Analysis.Indices[index] : (blank, blank);
        return (Cell[])
        [
            Scenario, Measure.Group, Measure.Name, .. Day is { } day ? [day] : Array.Empty<Cell>(), input,
            first.Value, first.Low, first.High, total.Value, total.Low, total.High,
            Analysis.Mean, Analysis.StandardDeviation, Varies ? "" : "no variance",
        ];
    });
}
