using AgentEpi.Populations;
using AgentEpi.Sampling;

namespace AgentEpi.Synthesis.Geography;

/// <summary>Straight lines on the ground, in meters.</summary>
internal static class Distances
{
    public static double Meters(GeoPoint from, GeoPoint to)
    {
        var (east, north) = to.MetersFrom(from);
        return Math.Sqrt((east * east) + (north * north));
    }

    /// <summary>A point at a distance from a center, in a random direction.</summary>
    public static GeoPoint Around(GeoPoint center, double meters, ref RandomStream random)
    {
        var (north, east) = Math.SinCos(2 * Math.PI * random.Uniform());
        return center.Moved(east * meters, north * meters);
    }
}
