using System.Globalization;
using AgentEpi.Files;
using NetTopologySuite.Geometries;
using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;
using Location = AgentEpi.Files.Location;

namespace AgentEpi.Synthesis.Sources;

/// <summary>Turns the coordinates of a shapefile into longitude and latitude (WGS 84).</summary>
internal sealed class Projection : IEntireCoordinateSequenceFilter
{
    private const string Remedy = "Export the file in WGS 84 (EPSG:4326).";

    /// <summary>Parts of the names of datums that lie within about two meters of WGS 84.</summary>
    private static readonly string[] ModernDatums = ["WGS", "World", "83", "ETRS", "European_Terr", "GDA", "Geocentric", "RGF", "SIRGAS"];

    private readonly MathTransform transform;

    private Projection(CoordinateSystem system)
    {
        // With no shift to go by, degrees stay as they are. Changing only the ellipsoid would add an error of its own.
        var target = GlobeOf(system) is { HorizontalDatum.Wgs84Parameters: null } globe ? globe : GeographicCoordinateSystem.WGS84;
        transform = new CoordinateTransformationFactory().CreateFromCoordinateSystems(system, target).MathTransform;
    }

    public bool Done => false;

    public bool GeometryChanged => true;

    /// <summary>Reads a common EPSG code, the path of a .prj, or well-known text.</summary>
    public static Projection Read(Setting crs, InputFiles inputs)
    {
        var text = crs.Text();
        if (!text.StartsWith("EPSG:", StringComparison.OrdinalIgnoreCase))
        {
            return Parse(text.Contains('[', StringComparison.Ordinal) ? text : inputs.Text(crs.ExistingPath()), crs.Location, inputs);
        }

        return new((int.TryParse(text[5..], CultureInfo.InvariantCulture, out var code) ? code : 0) switch
        {
            4326 or 4269 or 4258 => GeographicCoordinateSystem.WGS84,
            3857 => ProjectedCoordinateSystem.WebMercator,
            (> 32600 and <= 32660) or (> 26900 and <= 26923) or (>= 25828 and <= 25838) =>
                ProjectedCoordinateSystem.WGS84_UTM(code % 100, zoneIsNorth: true),
            > 32700 and <= 32760 => ProjectedCoordinateSystem.WGS84_UTM(code % 100, zoneIsNorth: false),
            _ => throw crs.Error($"{text} is not built in: only 4326, 4269, 4258, 3857 and the UTM zones are. " +
                "Give the path of a .prj file for it."),
        });
    }

    /// <summary>Reads well-known text, version 1, as Esri and GDAL write it.</summary>
    public static Projection Parse(string text, Location location, InputFiles inputs)
    {
        // Web Mercator names an ellipsoid but is computed on a sphere. Taken at its word, it would be up to 20 km off.
        if (Array.Exists(["Auxiliary_Sphere", "Pseudo-Mercator", "Pseudo_Mercator"], name => Mentions(text, name)))
        {
            return new(ProjectedCoordinateSystem.WebMercator);
        }

        try
        {
            var system = new CoordinateSystemFactory().CreateFromWkt(
                text.Replace("\"Gauss_Kruger\"", "\"Transverse_Mercator\"", StringComparison.Ordinal));
            var globe = GlobeOf(system);
            if (globe.PrimeMeridian.Longitude != 0 || Math.Abs(globe.AngularUnit.RadiansPerUnit - (Math.PI / 180)) > 1e-9)
            {
                throw location.Error($"the system \"{system.Name}\" does not count in degrees from Greenwich. {Remedy}");
            }

            if (globe.HorizontalDatum is { Wgs84Parameters: null, Name: var datum }
                && !Array.Exists(ModernDatums, name => Mentions(datum, name)))
            {
                inputs.Warn(location,
                    $"it gives no shift from the datum \"{datum}\", so positions may be a few hundred meters off. {Remedy}");
            }

            return new(system);
        }
        catch (Exception fault) when (fault is not (InputException or OutOfMemoryException))
        {
            throw location.Error($"this coordinate system cannot be used ({fault.Message.TrimEnd('.')}). {Remedy}");
        }
    }

    public Geometry ToDegrees(Geometry shape, Location location)
    {
        var moved = shape.Copy();
        try
        {
            moved.Apply(this);
        }
        catch (Exception fault) when (fault is ArgumentException or ArithmeticException)
        {
            throw location.Error($"its coordinates lie outside the coordinate system. Check the .prj or \"crs\". {Remedy}");
        }

        return Degrees.Checked(moved, location);
    }

    public void Filter(CoordinateSequence seq)
    {
        for (var index = 0; index < seq.Count; index++)
        {
            var (longitude, latitude) = transform.Transform(seq.GetX(index), seq.GetY(index));
            seq.SetX(index, longitude);
            seq.SetY(index, latitude);
        }
    }

    private static GeographicCoordinateSystem GlobeOf(CoordinateSystem system) =>
        (system as ProjectedCoordinateSystem)?.GeographicCoordinateSystem ?? (GeographicCoordinateSystem)system;

    private static bool Mentions(string text, string name) => text.Contains(name, StringComparison.OrdinalIgnoreCase);
}
