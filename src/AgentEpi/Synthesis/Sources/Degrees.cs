using AgentEpi.Files;
using AgentEpi.Populations;
using NetTopologySuite.Geometries;
using Location = AgentEpi.Files.Location;

namespace AgentEpi.Synthesis.Sources;

/// <summary>Refuses coordinates that cannot be a longitude and a latitude where people live, and says what they seem to be.</summary>
internal static class Degrees
{
    public static GeoPoint Read(Setting longitude, Setting latitude) => Fault(longitude.Number(), latitude.Number()) is { } fault
        ? throw (Math.Abs(longitude.Number()) > 180 ? longitude : latitude).Error(fault)
        : new(longitude.Number(), latitude.Number(-89, 89));

    public static Geometry Checked(Geometry shape, Location location) =>
        shape.Coordinates.Select(point => Fault(point.X, point.Y)).FirstOrDefault(fault => fault is not null) is { } first
            ? throw location.Error(first)
            : shape;

    private static string? Fault(double x, double y)
    {
        // Swapping puts the eastern Americas in Antarctica, and whatever is farther from Greenwich beyond a pole.
        var cause = !(Math.Abs(x) <= 180 && Math.Abs(y) <= 180)
            ? "is not a longitude and a latitude in degrees. It may be projected meters or feet. Export the file in WGS 84 (EPSG:4326)."
            : Math.Abs(y) > 90 ? "has a latitude beyond the pole. Are longitude and latitude swapped?"
            : y < -60 && x is > -56 and < 72 ? "is in Antarctica. Are longitude and latitude swapped?"
            : null;
        return cause is null ? null : $"[{Numbers.Format(x)}, {Numbers.Format(y)}] {cause}";
    }
}
