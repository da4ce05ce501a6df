using AgentEpi.Files;

namespace AgentEpi.Populations;

/// <summary>The days on which something happens, as Y and N repeating from day 0, a Monday. Patterns wrap backward too.</summary>
internal readonly record struct DayPattern
{
    private DayPattern(string text)
    {
        var period = Enumerable.Range(1, text.Length)
            .First(length => text.Length % length == 0 && text.AsSpan(length).SequenceEqual(text.AsSpan(0, text.Length - length)));
        Text = text[..period];
    }

    public static DayPattern EveryDay { get; } = new("Y");

    /// <summary>The shortest text that repeats to give the pattern.</summary>
    public string Text { get; }

    public int Period => Text.Length;

    public bool IsNever => Text == "N";

    /// <summary>The days that follow this pattern's days: where a night shift ends.</summary>
    public DayPattern DayAfter => new(Text[^1] + Text[..^1]);

    /// <summary>Empty text means every day.</summary>
    public static DayPattern Parse(string text, Location location)
    {
        var upper = text.ToUpperInvariant();
        return upper.Length == 0 ? EveryDay
            : upper.Length <= Limits.Days && !upper.AsSpan().ContainsAnyExcept('Y', 'N') ? new(upper)
            : throw location.Error($"\"{text}\" is not a pattern of days. Write Y or N for each day from a Monday, such as YYYYYNN.");
    }

    public static DayPattern Of(int period, Func<int, bool> includes) =>
        new(string.Concat(Enumerable.Range(0, period).Select(day => includes(day) ? 'Y' : 'N')));

    /// <summary>The days after which all the patterns repeat together, or the longest study if that is shorter.</summary>
    public static int CommonPeriod(IEnumerable<DayPattern> patterns) =>
        patterns.Aggregate(1, (period, pattern) =>
            (int)Math.Min(Limits.Days, MathNet.Numerics.Euclid.LeastCommonMultiple(period, pattern.Period)));

    public bool Includes(int day) => Text[((day % Period) + Period) % Period] == 'Y';

    /// <summary>The first day in both patterns, or null when they never meet.</summary>
    public int? FirstDayWith(DayPattern other)
    {
        var period = CommonPeriod([this, other]);
        for (var day = 0; day < period; day++)
        {
            if (Includes(day) && other.Includes(day))
            {
                return day;
            }
        }

        return null;
    }

    public override string ToString() => Text;
}
