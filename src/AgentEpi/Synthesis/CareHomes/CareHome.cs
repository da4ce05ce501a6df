using AgentEpi.Populations;

namespace AgentEpi.Synthesis.CareHomes;

/// <summary>One facility. Nothing here depends on the roster or the visiting rule.</summary>
/// <param name="CareHours">The least hours of staff time for each resident and day.</param>
internal sealed record CareHome(string Id, int Residents, int Wings, int Staff, double CareHours)
{
    public string Name { get; init; } = "";

    /// <summary>Unknown for a home that is to be put where people live.</summary>
    public GeoPoint Position { get; init; } = GeoPoint.Unknown;

    public string Zone { get; init; } = "";

    /// <summary>Its place in a population that has it already, or −1 for a home that is to be built.</summary>
    public int Place { get; init; } = -1;

    /// <summary>The people who live in a home that the population has already.</summary>
    public int[] Occupants { get; init; } = [];
}
