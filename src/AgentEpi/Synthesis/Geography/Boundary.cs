using AgentEpi.Populations;
using AgentEpi.Sampling;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO;
using NetTopologySuite.Simplify;
using Location = AgentEpi.Files.Location;

namespace AgentEpi.Synthesis.Geography;

/// <summary>The outline of a zone, in degrees. It may have holes and several parts.</summary>
internal sealed class Boundary
{
    private const int MostTries = 10_000;

    private readonly IndexedPointInAreaLocator[] locators;
    private readonly WeightedChoice partsByArea;

    public Boundary(Geometry? shape, Location location)
    {
        // Published outlines often cross themselves, which would make their areas wrong.
        Shape = shape is IPolygonal && (shape.IsValid ? shape : GeometryFixer.Fix(shape)) is IPolygonal and Geometry { Area: > 0 } valid
            ? valid
            : throw location.Error($"a zone's boundary must be a polygon with an area, but this is {shape?.GeometryType ?? "empty"}.");
        locators = [.. Enumerable.Range(0, Shape.NumGeometries).Select(part => new IndexedPointInAreaLocator(Shape.GetGeometryN(part)))];
        partsByArea = new(Enumerable.Range(0, Shape.NumGeometries).Select(part => Shape.GetGeometryN(part).Area));
    }

    public Geometry Shape { get; }

    public double AreaKm2 =>
        Shape.Area * Math.Pow(GeoPoint.MetersPerDegree / 1000, 2) * Math.Cos(double.DegreesToRadians(Shape.Centroid.Y));

    public bool Contains(GeoPoint point) => Shape.EnvelopeInternal.Contains(point.Longitude, point.Latitude)
        && AnyPartHolds(point);

    /// <summary>A uniform point that is still inside when it is stored in single precision.</summary>
    public GeoPoint RandomPoint(ref RandomStream random)
    {
        var index = partsByArea.Pick(random.Uniform());
        var part = Shape.GetGeometryN(index);
        var box = part.EnvelopeInternal;
        for (var tried = 0; tried < MostTries; tried++)
        {
            var point =
                new GeoPoint((float)(box.MinX + (random.Uniform() * box.Width)), (float)(box.MinY + (random.Uniform() * box.Height)));

            // Another part may reach into this one's box, and must not get its homes.
            if (Holds(locators[index], point))
            {
                return point;
            }
        }

        return new(part.InteriorPoint.X, part.InteriorPoint.Y);
    }

    /// <summary>Well-known text, with the detail that a map of the whole region can show.</summary>
    public string SimplifiedText() =>
        new WKTWriter { PrecisionModel = new(1e5) }.Write(TopologyPreservingSimplifier.Simplify(Shape, Math.Sqrt(Shape.Area) / 50));

    private static bool Holds(IndexedPointInAreaLocator part, GeoPoint point) =>
        part.Locate(new Coordinate(point.Longitude, point.Latitude)) == NetTopologySuite.Geometries.Location.Interior;

    private bool AnyPartHolds(GeoPoint point) => Array.Exists(locators, part => Holds(part, point));
}
