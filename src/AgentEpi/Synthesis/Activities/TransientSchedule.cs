using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Synthesis.Geography;
using AgentEpi.Synthesis.Venues;

namespace AgentEpi.Synthesis.Activities;

/// <summary>How one kind of transient spends the day, and by what rule it chooses each type of place, by the type's index.</summary>
internal sealed record TransientSchedule(ActivityTemplate Template, PlaceType Hotels, ChoiceRule[] Rules)
{
    public static IReadOnlyList<string> Keys { get; } = ["template", "choice"];

    public static TransientSchedule Read(
        string kind, Setting setting, InputFiles inputs, Region region, IReadOnlyList<PlaceType> types, bool wholeWeek)
    {
        var hotels = PlaceType.Named(PlaceType.Hotel, types, setting.Location);
        var template = ActivityTemplate.Read(setting.Required("template"), inputs, types, wholeWeek, forTransients: true);
        var choice = setting["choice"]?.Allow(["default", hotels.Name, .. template.Types.Select(type => type.Name)]);
        var rules = choice?.Entries().ToDictionary(entry => entry.Key, entry => (
            Origin: entry.Value.Allow("from", "decay_km")["from"] is { } landmark ? region.Landmark(landmark)
                : entry.Key is PlaceType.Hotel ? throw entry.Value.Error("a hotel is chosen by its distance \"from\" a landmark. Name one.")
                : GeoPoint.Unknown,
            Meters: PlaceType.ReadDecayMeters(entry.Value.Required("decay_km")))) ?? [];
        return new(template, hotels, [.. types.Select(type =>
            rules.TryGetValue(type.Name, out var rule) || rules.TryGetValue("default", out rule)
                ? new ChoiceRule(kind, type.Name, rule.Origin, rule.Meters)
                : new ChoiceRule(kind, type.Name, GeoPoint.Unknown, type.DecayMeters))]);
    }
}
