using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Synthesis.Venues;

namespace AgentEpi.Synthesis.Activities;

/// <summary>Which residents are sent to make up a place's daily count, when, and for how long.</summary>
/// <param name="Hours">A routed visit starts and ends within these.</param>
internal sealed record RoutingRules(
    Location Location, Selector Who, MinuteRange Hours, MinuteRange Minutes, MinuteRange Travel, bool DifferentEachDay)
{
    /// <summary>Null when no place has a daily count.</summary>
    public static RoutingRules? Read(Setting? setting, IReadOnlyList<PlaceType> types)
    {
        var firstCount =
            types.SelectMany(type => type.Real).Select(source => source.FirstCount).FirstOrDefault(location => location is not null);
        if (setting is null)
        {
            return firstCount is { } location
                ? throw location.Error("a place with daily_visits needs \"routing\" in the recipe, to say who makes them up.")
                : null;
        }

        if (firstCount is null)
        {
            throw setting.Error("no place has \"daily_visits\", so nobody would be routed. Give a count, or remove this.");
        }

        setting.Allow("who", "hours", "minutes", "travel_minutes", "different_each_day");
        var rules = new RoutingRules(
            setting.Location, Selector.Read(setting["who"]), MinuteRange.Clock(setting.Required("hours")),
            MinuteRange.Length(setting.Required("minutes"), 1),
            MinuteRange.Length(setting.Required("travel_minutes"), 0), setting["different_each_day"]?.Flag() ?? false);
        return rules.Hours.Max - rules.Hours.Min >= rules.Minutes.Min
            ? rules
            : throw setting.Required("hours").Error($"these hours are too short for a visit of {rules.Minutes.Min} minutes.");
    }
}
