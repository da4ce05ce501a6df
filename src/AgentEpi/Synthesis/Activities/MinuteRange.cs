using AgentEpi.Files;
using AgentEpi.Sampling;

namespace AgentEpi.Synthesis.Activities;

/// <summary>A length of time or a time of day in minutes, drawn evenly between two ends that are both included.</summary>
internal readonly record struct MinuteRange(int Min, int Max)
{
    /// <summary>Reads a number of minutes, or <c>{ min, max }</c>.</summary>
    public static MinuteRange Length(Setting setting, int least) => Read(setting, end => end.Integer(least, TimeOfDay.MinutesInDay));

    /// <summary>Reads a time of day, or <c>{ min, max }</c>.</summary>
    public static MinuteRange Clock(Setting setting) => Read(setting, end => end.Time());

    public int Draw(ref RandomStream random) => random.Between(Min, Max);

    private static MinuteRange Read(Setting setting, Func<Setting, int> read)
    {
        var range = setting.IsMap
            ? new MinuteRange(read(setting.Allow("min", "max").Required("min")), read(setting.Required("max")))
            : new(read(setting), read(setting));
        return range.Min <= range.Max ? range : throw setting.Error("\"min\" is after \"max\". Swap them; a day ends at 24:00.");
    }
}
