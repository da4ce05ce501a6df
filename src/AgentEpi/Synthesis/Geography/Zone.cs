using AgentEpi.Populations;
using AgentEpi.Sampling;

namespace AgentEpi.Synthesis.Geography;

/// <summary>An area with a known number of residents. Without a boundary it is a disk of its area around its center.</summary>
/// <param name="District">The index of the group of zones, such as a county, to which commuting flows refer.</param>
/// <param name="People">As the source gives it, before any total or scale; 1 where it is left to census totals.</param>
internal sealed record Zone(string Id, string Name, int District, GeoPoint Center, double AreaKm2, Boundary? Boundary, double People)
{
    public required ZoneProfile Profile { get; init; }

    public double RadiusMeters => Math.Sqrt(AreaKm2 / Math.PI) * 1000;

    public GeoPoint RandomPoint(ref RandomStream random) =>
        Boundary?.RandomPoint(ref random) ?? Distances.Around(Center, RadiusMeters * Math.Sqrt(random.Uniform()), ref random);
}
