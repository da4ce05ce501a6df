using System.Globalization;
using System.Text.RegularExpressions;

namespace AgentEpi.Files;

/// <summary>Clock times as minutes after midnight, from 0 to 1440.</summary>
internal static partial class TimeOfDay
{
    public const int MinutesInDay = 1440;

    /// <summary>Reads <c>9:00</c>, <c>09:00:00</c>, <c>9:00 AM</c> or <c>9am</c>, up to <c>24:00</c>.</summary>
    public static bool TryParse(string text, out int minute)
    {
        minute = 0;
        if (text is [>= '0' and <= '2', >= '0' and <= '9', ':', >= '0' and <= '5', >= '0' and <= '9'])
        {
            minute = (Digits(text.AsSpan(0, 2)) * 60) + Digits(text.AsSpan(3));
            return minute <= MinutesInDay;
        }

        if (Clock().Match(text) is not { Success: true } match)
        {
            return false;
        }

        var hour = Digits(match.Groups["hour"].ValueSpan);
        if (match.Groups["half"].Success)
        {
            if (hour is < 1 or > 12)
            {
                return false;
            }

            hour = (hour % 12) + (match.Groups["half"].Value is "p" or "P" ? 12 : 0);
        }

        minute = (hour * 60) + (match.Groups["minute"] is { Success: true } minutes ? Digits(minutes.ValueSpan) : 0);
        return minute <= MinutesInDay;
    }

    /// <summary>Says why a text is no time of day, and what to write.</summary>
    public static string Fault(string text) =>
        $"\"{text}\" is not a time of day. " + (!TryParse(text, out var minute) && minute is > MinutesInDay and < 2 * MinutesInDay
            ? $"Write {Format(minute - MinutesInDay)} for a visit that runs past midnight."
            : "Write whole minutes as HH:MM, from 00:00 to 24:00.");

    public static string Format(int minute) => string.Create(CultureInfo.InvariantCulture, $"{minute / 60:00}:{minute % 60:00}");

    private static int Digits(ReadOnlySpan<char> text) => int.Parse(text, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(?<hour>[0-9]{1,2})(:(?<minute>[0-5][0-9])(:00([.,]0+)?)?|(?=\s*[apAP]))(\s*(?<half>[apAP])\.?\s?[mM]\.?)?$")]
    private static partial Regex Clock();
}
