using AgentEpi.Populations;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Venues;

namespace AgentEpi.Synthesis.Activities;

/// <summary>Chooses places for one kind of person, in proportion to size × exp(−distance / decay).</summary>
/// <param name="rules">By the index of the type.</param>
internal sealed class Destinations(VenueList venues, ChoiceRule[] rules)
{
    private readonly PlaceChooser?[] all = new PlaceChooser?[rules.Length];
    private readonly PlaceChooser?[] uncounted = new PlaceChooser?[rules.Length];

    /// <param name="lodging">Where distance is measured from, unless the rule names a landmark.</param>
    public int Pick(PlaceType type, GeoPoint lodging, ref RandomStream random) =>
        Pick(all[type.Index] ??= Chooser(type, uncountedOnly: false), type, lodging, ref random)
        ?? throw type.Location.Error($"a template goes to a {type.Name}, but there is none with a size above 0.");

    /// <summary>Leaves out the places with a daily count; null when there are no others.</summary>
    public int? PickUncounted(PlaceType type, GeoPoint lodging, ref RandomStream random) =>
        Pick(uncounted[type.Index] ??= Chooser(type, uncountedOnly: true), type, lodging, ref random);

    private int? Pick(PlaceChooser chooser, PlaceType type, GeoPoint lodging, ref RandomStream random) =>
        chooser.IsEmpty ? null : chooser.Pick(rules[type.Index].Origin is { IsKnown: true } landmark ? landmark : lodging, ref random);

    private PlaceChooser Chooser(PlaceType type, bool uncountedOnly) =>
        venues.Chooser(
            venues.Where(venue => venue.Type == type && !(uncountedOnly && venue.DailyVisits is not null)), rules[type.Index].DecayMeters);
}
