using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.CareHomes;

namespace AgentEpi.Synthesis.Imports;

/// <summary>
/// A recipe that starts <c>from</c> a finished population, and adds transients and care homes to it. See docs/imports.md.
/// </summary>
internal static class Additions
{
    public const string Key = "from";

    /// <summary>Homes with no zone are grouped in cells of this many degrees, about 2 km.</summary>
    private const double CellDegrees = 0.02;

    /// <param name="town">The population that the recipe names.</param>
    /// <param name="careChanges">A scenario's changes to the roster and the visiting rule.</param>
    public static Population Apply(Setting root, Population town, InputFiles inputs, Setting? careChanges, CancellationToken cancellation)
    {
        root.CheckFormat(1);
        root.Allow("format", "name", "seed", "calendar", Key, "landmarks", "places", "transients", "care_homes");
        var (transients, homes) = (root["transients"], root["care_homes"]);
        if ((transients ?? homes) is { } added && town.Timetable.Visits.Length == 0)
        {
            throw added.Error("the population is a network with no clock times, so nobody can be added to its rooms or given shifts. " +
                "Start from one that has visits.");
        }

        if (transients is null && (root["places"] ?? root["landmarks"] ?? root["calendar"]) is { } unused)
        {
            throw unused.Error("this is only for \"transients\", since the population's own people keep their days. Leave it out.");
        }

        var key = RandomKey.FromSeed(root["seed"]?.Integer() ?? 1).With("additions");
        var plan = homes is null ? null : CareHomePlan.Read(homes, null, inputs, 1, key.With("care homes"), town).With(careChanges);
        if (plan is null && careChanges is not null)
        {
            throw careChanges.Error(
                $"the recipe {Location.Shorten(root.Location.Source)} has no \"care_homes\" to change. Add them there.");
        }

        var settlement = transients is null && homes?["real"] is null ? null : Settle(town, root, inputs);
        foreach (var home in plan?.Homes.Where(home => home.Place < 0 && home.Position.IsKnown) ?? [])
        {
            settlement?.Region.Nearby(home.Position, homes!.Location);
        }

        if (transients is not null)
        {
            town = new TransientAddition(root, town, settlement ?? throw transients.Error(
                "the population's homes have no coordinates, so hotels and sights cannot be put among them. " +
                "Give its places a longitude and latitude."), inputs, key).Build(cancellation);
        }

        town = plan?.AddTo(town, cancellation) ?? town;
        return plan?.Homes.Exists(home => home.Place >= 0) == true ? Rebooking.InOrder(town, cancellation) : town;
    }

    /// <summary>Null when no resident's home has a position.</summary>
    private static Settlement? Settle(Population town, Setting root, InputFiles inputs)
    {
        var homes = town.People.Kinds.WhereText(kind => kind == People.Resident).Rows().Where(person => town.Homes[person] >= 0)
            .CountBy(person => town.Rooms.PlaceOf[town.Homes[person]])
            .Where(home => town.Places.Position(home.Key).IsKnown)
            .Select(home => (ZoneOf(home.Key), town.Places.Position(home.Key), home.Value)).ToList();
        return homes.Count == 0 ? null : Settlement.Of(homes, root["landmarks"], root.Required(Key).Location, inputs);

        string ZoneOf(int place) => town.Places.Table["zone"]?.Text(place) is { Length: > 0 } zone ? zone
            : $"cell {Cell(town.Places.Position(place).Longitude)} {Cell(town.Places.Position(place).Latitude)}";

        static string Cell(double degrees) => Numbers.Format(Math.Floor(degrees / CellDegrees));
    }
}
