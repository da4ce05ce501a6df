using System.Text.RegularExpressions;

namespace AgentEpi.Files;

/// <summary>Numbers as spreadsheets show them: with a decimal point or comma, and with or without marks between thousands.</summary>
internal static partial class NumberSpelling
{
    /// <summary>
    /// The text in plain spelling if its decimal mark is a point, and if it is a comma; null where it is then no number.
    /// <c>1,234</c> gives 1234 and 1.234, <c>1,5</c> gives only 1.5, and <c>15</c> gives 15 twice.
    /// </summary>
    public static (string? WithPoint, string? WithComma) Readings(string text)
    {
        if (text.Length == 0 || char.IsAsciiLetter(text[0]))
        {
            return default;
        }

        if (!text.AsSpan().ContainsAnyExceptInRange('0', '9'))
        {
            return (text, text);
        }

        text = text.Replace('\u2212', '-');
        return (PointNumber().IsMatch(text) ? Respell(text, '.') : null, CommaNumber().IsMatch(text) ? Respell(text, ',') : null);
    }

    /// <summary>The decimal mark that a cell proves to be in use.</summary>
    public static DecimalMark Evidence(string text) => Readings(text) switch
    {
        (not null, null) => DecimalMark.Point,
        (null, not null) => DecimalMark.Comma,
        _ => DecimalMark.Unknown,
    };

    private static string Respell(string text, char mark) =>
        Numbers.TryParse(text, out _) && (mark == '.' || !text.Contains('.', StringComparison.Ordinal))
            ? text
            : string.Concat(text.Where(each => each == mark || char.IsAsciiLetterOrDigit(each) || each is '+' or '-')).Replace(mark, '.');

    [GeneratedRegex(@"^[+-]?(([0-9]+|[1-9][0-9]{0,2}([, '’\u00A0\u202F][0-9]{3})+)(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex PointNumber();

    [GeneratedRegex(@"^[+-]?(([0-9]+|[1-9][0-9]{0,2}([. '’\u00A0\u202F][0-9]{3})+)(,[0-9]+)?|,[0-9]+)([eE][+-]?[0-9]+)?$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex CommaNumber();
}
