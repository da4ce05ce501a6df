using AgentEpi.Files;
using AgentEpi.Synthesis.Geography;

namespace AgentEpi.Synthesis.Venues;

/// <summary>One entry under a recipe's <c>places</c>: where the places of a type come from, and how residents choose among them.</summary>
internal sealed class PlaceType
{
    public const string Home = "home";
    public const string Hotel = "hotel";

    private PlaceType(string name, int index, Setting setting, Region region, InputFiles inputs, double scale, bool exists)
    {
        (Name, Index, Location) = (name, index, setting.Location);
        if (name.Length == 0 || name != Spelling.Keyword(name) || name == Home)
        {
            throw setting.Error(name == Home
                ? "homes are made with the households, and are not listed under \"places\"."
                : $"write the type \"{name}\" in lower case with hyphens, as \"{Spelling.Keyword(name)}\".");
        }

        // A party has a hotel room of its own, and residents never stay in one.
        setting.Allow(name == Hotel ? ["real", "generated"] : ["real", "generated", "room_capacity", "decay_km", "members"]);
        RoomCapacity = setting["room_capacity"]?.Integer(1, Limits.VisitsToRoom) ?? 0;
        DecayMeters = ReadDecayMeters(setting["decay_km"]);
        Membership = setting["members"] is { } members ? Membership.Read(members, RoomCapacity, region, inputs) : null;
        Real = [.. setting["real"]?.Items().Select(source => RealVenues.Read(source, this, region, inputs, scale)) ?? []];
        Generators = [.. setting["generated"]?.Items().Select(generator => VenueGenerator.Read(generator, this, region)) ?? []];
        if (Real.Count + Generators.Count == 0 && !exists)
        {
            throw setting.Error("there are no places of this type. Give \"real\" ones, \"generated\" ones, or both.");
        }
    }

    public string Name { get; }

    public int Index { get; }

    public Location Location { get; }

    /// <summary>0 for places with a single room.</summary>
    public int RoomCapacity { get; }

    /// <summary>
    /// The distance from home over which a place's appeal to residents falls by a factor of e. Infinite if it does not fall.
    /// </summary>
    public double DecayMeters { get; }

    public Membership? Membership { get; }

    public IReadOnlyList<RealVenues> Real { get; }

    public IReadOnlyList<VenueGenerator> Generators { get; }

    /// <param name="existing">The types of which there are places already, so that the recipe need make none.</param>
    public static List<PlaceType> ReadAll(Setting? places, Region region, InputFiles inputs, double scale, string[]? existing = null)
    {
        List<PlaceType> types = [.. places?.Entries().Select((entry, index) =>
            new PlaceType(entry.Key, index, entry.Value, region, inputs, scale, existing?.Contains(entry.Key) == true)) ?? []];
        RealVenues.CheckIds(types.SelectMany(type => type.Real));
        types.ForEach(type => type.Membership?.Staff?.Employer(types));
        return types;
    }

    public static double ReadDecayMeters(Setting? kilometers) => 1000 * (kilometers?.Number(0.01, 1e5) ?? double.PositiveInfinity);

    public static PlaceType Named(string name, IReadOnlyList<PlaceType> types, Location location) =>
        types.FirstOrDefault(type => type.Name == Spelling.Keyword(name))
        ?? throw location.Error(
            $"the recipe has no places of the type \"{name}\". {Spelling.Suggest(name, types.Select(type => type.Name))}");
}
