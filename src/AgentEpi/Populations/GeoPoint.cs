namespace AgentEpi.Populations;

/// <summary>A point on the Earth in degrees (WGS 84).</summary>
internal readonly record struct GeoPoint(double Longitude, double Latitude)
{
    /// <summary>Along a meridian, on a sphere of the Earth's mean radius.</summary>
    public const double MetersPerDegree = 6_371_008.8 * Math.PI / 180;

    public static GeoPoint Unknown { get; } = new(double.NaN, double.NaN);

    public bool IsKnown => !double.IsNaN(Longitude) && !double.IsNaN(Latitude);

    /// <summary>Meters east and north of an origin, on a flat map that is true at the origin's latitude.</summary>
    public (double East, double North) MetersFrom(GeoPoint origin) => (
        Math.IEEERemainder(Longitude - origin.Longitude, 360) * MetersPerDegree * Math.Cos(double.DegreesToRadians(origin.Latitude)),
        (Latitude - origin.Latitude) * MetersPerDegree);

    /// <summary>The inverse of <see cref="MetersFrom"/>.</summary>
    public GeoPoint Moved(double eastMeters, double northMeters) => new(
        Math.IEEERemainder(Longitude + (eastMeters / (MetersPerDegree * Math.Cos(double.DegreesToRadians(Latitude)))), 360),
        Latitude + (northMeters / MetersPerDegree));
}
