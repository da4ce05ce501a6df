using System.Globalization;

namespace AgentEpi.Files;

/// <summary>Numbers as text, the same in every locale.</summary>
internal static class Numbers
{
    /// <summary>Reads a finite number with a decimal point and no separators.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    /// <summary>The shortest text that reads back as the same number; empty for NaN.</summary>
    public static string Format(double value) => double.IsNaN(value) ? "" : value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Why a value is outside a range that includes both ends, or null when it is inside.</summary>
    public static string? RangeFault(double value, double min, double max, bool whole)
    {
        if (whole && value != Math.Floor(value))
        {
            return $"{Format(value)} is not a whole number.";
        }

        return value < min ? $"{Format(value)} is too small. The least allowed is {Format(min)}."
            : value > max ? $"{Format(value)} is too large. The most allowed is {Format(max)}."
            : null;
    }
}
