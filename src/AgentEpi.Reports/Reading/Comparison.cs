namespace AgentEpi.Reports.Reading;

/// <summary>A row of <c>comparisons.csv</c>, and how much can be claimed from it.</summary>
internal sealed class Comparison(Line row)
{
    public string Scenario { get; } = row["scenario"];

    public string Baseline { get; } = row["compared_to"];

    public double Difference { get; } = row.Number("difference");

    public double Low { get; } = row.Number("low");

    public double High { get; } = row.Number("high");

    public double AdjustedP { get; } = row.Number("p_adjusted");

    public bool HasInterval => !double.IsNaN(Low);

    /// <summary>Whether it stands after the adjustment for multiple comparisons.</summary>
    public bool IsClear => AdjustedP < 0.05;

    /// <summary>Whether its own interval leaves out zero, though the adjusted test does not bear that out.</summary>
    public bool IsSuggestive => !IsClear && (Low > 0 || High < 0);

    public bool IsNil => Low == 0 && High == 0;

    public string Verdict =>
        !HasInterval ? "one run"
        : IsClear ? Difference < 0 ? "clearly lower" : "clearly higher"
        : IsSuggestive ? "could be chance"
        : IsNil ? "equal in every run"
        : "no clear difference";
}
