using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Synthesis.Activities;

/// <summary>A set of days of the week, with Monday in the lowest bit.</summary>
internal readonly record struct Weekdays(int Bits)
{
    public const int InWeek = 7;

    private static readonly string[] Names = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

    public static Weekdays All { get; } = new(0b111_1111);

    public bool IsEmpty => Bits == 0;

    /// <summary>The earliest day, from 0 for Monday.</summary>
    public int First => int.TrailingZeroCount(Bits);

    public static Weekdays Only(int day) => new(1 << day);

    public static Weekdays Of(DayPattern pattern) => new(Enumerable.Range(0, InWeek).Where(pattern.Includes).Sum(day => 1 << day));

    /// <summary>Reads a day's name, <c>weekdays</c>, <c>weekend</c> or <c>every-day</c>, or a list of them.</summary>
    public static Weekdays Read(Setting setting) => setting.Items().Count == 0
        ? throw setting.Error("name the days, such as weekdays or [saturday, sunday].")
        : new(setting.Items().Aggregate(0, (bits, item) => bits | item.Keyword(["every-day", "weekdays", "weekend", .. Names]) switch
        {
            "every-day" => All.Bits,
            "weekdays" => 0b001_1111,
            "weekend" => 0b110_0000,
            var name => 1 << Array.IndexOf(Names, name),
        }));

    public bool Includes(int day) => (Bits & (1 << day)) != 0;

    public Weekdays And(Weekdays other) => new(Bits & other.Bits);

    public Weekdays Except(Weekdays other) => new(Bits & ~other.Bits);

    /// <summary>The day after each of these.</summary>
    public Weekdays Following() => new(((Bits << 1) | (Bits >> (InWeek - 1))) & All.Bits);

    public DayPattern ToPattern() => DayPattern.Of(InWeek, Includes);

    public override string ToString() => string.Join(", ", Enumerable.Range(0, InWeek).Where(Includes).Select(day => Names[day]));
}
