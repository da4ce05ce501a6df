using AgentEpi.Populations;

namespace AgentEpi.Synthesis.Venues;

/// <summary>A place other than a home, real or generated.</summary>
/// <param name="Size">The weight with which people choose it. For a place with members, about how many it has.</param>
internal sealed record Venue(PlaceType Type, GeoPoint Position, int Zone, double Size, AgeRange Ages)
{
    public string? Id { get; init; }

    public string Name { get; init; } = "";

    public string Tags { get; init; } = "";

    /// <summary>How many places it stands for at the chosen scale: 0.1 for one that is kept at a tenth of its size.</summary>
    public double Weight { get; init; } = 1;

    /// <summary>0 for a place with a single room.</summary>
    public int RoomCapacity { get; init; } = Type.RoomCapacity;

    /// <summary>At the chosen scale, so not always whole; 0 where visitors stay in one room.</summary>
    public double Galleries { get; init; }

    /// <summary>The number of visits to be met exactly on each day, at the chosen scale.</summary>
    public int? DailyVisits { get; init; }
}
