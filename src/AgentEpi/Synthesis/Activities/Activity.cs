using AgentEpi.Files;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Venues;

namespace AgentEpi.Synthesis.Activities;

/// <summary>One step of a template's day. It lasts so many <see cref="Minutes"/>, or <see cref="Until"/> a time of day.</summary>
internal sealed class Activity
{
    private readonly PlaceType?[] types;
    private readonly WeightedChoice shares;

    public Activity(Setting setting, IReadOnlyList<PlaceType> known, bool forTransients)
    {
        setting.Allow("at", "chance", "minutes", "until", "not_before", "repeat_until").AtMostOneOf("minutes", "until");
        setting.AtMostOneOf("until", "repeat_until");
        var at = setting.Required("at");
        var options = at.IsMap ? at.Shares() : [(at.Text(), 1, at)];
        types = [.. options.Select(option => Spelling.Keyword(option.Name) switch
        {
            PlaceType.Home => null,
            PlaceType.Hotel => forTransients ? null : throw at.Error("residents have no hotel room. Write \"home\"."),
            _ => PlaceType.Named(option.Name, known, option.Value.Location),
        })];
        shares = new(options.Select(option => option.Share));
        Location = setting.Location;
        Chance = setting["chance"]?.Share() ?? 1;
        Until = setting["until"] is { } until ? MinuteRange.Clock(until) : null;
        Minutes = Until is not null ? default
            : MinuteRange.Length(setting["minutes"] ?? throw setting.Error("say how long it lasts: give \"minutes\" or \"until\"."), 1);
        NotBefore = setting["not_before"] is { } earliest ? MinuteRange.Clock(earliest) : default;
        RepeatUntil = setting["repeat_until"]?.Time() ?? 0;
    }

    public Location Location { get; }

    public double Chance { get; }

    public MinuteRange Minutes { get; }

    public MinuteRange? Until { get; }

    /// <summary>Someone who would arrive earlier stays longer where they were.</summary>
    public MinuteRange NotBefore { get; }

    /// <summary>The step is taken again, at a newly chosen place, whenever it ends before this minute.</summary>
    public int RepeatUntil { get; }

    /// <summary>The types of place at which it can happen, other than one's own home or hotel room.</summary>
    public IEnumerable<PlaceType> Types => types.OfType<PlaceType>();

    /// <summary>Null for one's own home or hotel room.</summary>
    public PlaceType? DrawType(ref RandomStream random) => types[types.Length == 1 ? 0 : shares.Pick(random.Uniform())];
}
