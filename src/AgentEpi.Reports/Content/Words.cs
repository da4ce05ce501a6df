using System.Globalization;

namespace AgentEpi.Reports.Content;

/// <summary>Numbers and lists as a reader would say them.</summary>
internal static class Words
{
    /// <summary>Whole from 100 up, and to <paramref name="digits"/> significant digits below. A missing number is a dash.</summary>
    public static string Number(double value, int digits = 3)
    {
        var size = Math.Abs(value);
        var format = size switch
        {
            0 => "0",
            < 1e-4 => "0.##e-0",
            _ => "#,0." + new string('#', Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(size)), 0, 12)),
        };
        return double.IsFinite(value) ? (value < 0 ? "−" : "") + size.ToString(format, CultureInfo.InvariantCulture) : "–";
    }

    /// <summary>To one decimal, or to as many as keep a small number from reading as zero.</summary>
    public static string Tenths(double value) =>
        Math.Abs(value) >= 0.995 ? (value < 0 ? "−" : "") + $"{Math.Abs(value):N1}" : Number(value, 2);

    public static string Percent(double share) => share switch
    {
        double.NaN => "–",
        > 0 and < 1e-5 => "<0.001%",
        > 0.9995 and < 1 => ">99.9%",
        1 => "100%",
        _ => Tenths(100 * share) + "%",
    };

    public static string Count(double count, string one, string? many = null) =>
        $"{Number(count)} {(count == 1 ? one : many ?? one + "s")}";

    public static string List(IEnumerable<string> items, int most = 8) => items.ToList() switch
    {
        [] => "",
        [var only] => only,
        var all when all.Count > most => $"{string.Join(", ", all.Take(most - 1))} and {all.Count - most + 1:N0} others",
        var all => $"{string.Join(", ", all[..^1])} and {all[^1]}",
    };

    public static string Quoted(string name) => $"“{name}”";

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>The name of a column as words.</summary>
    public static string Plain(string column) => column.Replace('_', ' ');

    /// <summary>The members of a group, to follow "among".</summary>
    public static string Members(string group) => group switch
    {
        "all" => "all people",
        "resident" or "tourist" => group + "s",
        "business" => "business travelers",
        "care-resident" => "care-home residents",
        "care-staff" => "care staff",
        _ => Quoted(group),
    };
}
