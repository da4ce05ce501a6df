using AgentEpi.Files;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NetTopologySuite.Simplify;

namespace AgentEpi.Reports.Sections;

/// <summary>The population's zones and notable places, in kilometers east and north of their middle.</summary>
internal sealed class ZoneMap
{
    private const double KilometersPerDegree = 111.195;

    private readonly List<(string Id, string Name, double[] X, double[] Y)> outlines;
    private readonly List<Line> zones;
    private readonly List<Series> places;
    private readonly (double Longitude, double Latitude) middle;

    private ZoneMap(ResultFolder folder)
    {
        zones = [.. folder.Rows("population_zones").Where(IsLocated)];
        middle = zones.Count == 0 ? default : (zones[0].Number("longitude"), zones.Numbers("latitude").Average());

        // Small zones are drawn last, so that no disk hides another.
        outlines = [.. zones.OrderByDescending(zone => zone.Number("area_km2")).Select(zone =>
        {
            var points = Outline(zone).ToList();
            return (zone["zone"], NameOf(zone, "zone"), points.Select(each => each.X).ToArray(), points.Select(each => each.Y).ToArray());
        })];
        places = [.. folder.Rows("population_places").Where(IsLocated).GroupBy(place => place["type"])
            .OrderByDescending(type => type.Count()).Select(PlacesOf)];
    }

    public static Figure OfAttackRates(RunResults run)
    {
        var map = new ZoneMap(run.Folder);
        var rows = run.Rows("infections_by_zone").Where(row => row.Number("people") > 0).ToList();
        var scale = Scale("Attack rate", percent: true, rows.Numbers("attack_rate"));
        var views = rows.GroupBy(row => row["scenario"]).Select(scenario => map.ViewOf(
            $"In {Quoted(scenario.Key)}, the attack rate", scale,
            scenario.ToDictionary(row => row["zone"], row => row.Number("attack_rate")))
            with
        { Choices = [("Scenario", scenario.Key)] });
        return new("map", "Attack rate by home zone", views) { Note = $"{map.Note} All scenarios share one scale." };
    }

    public static Figure OfDensity(ResultFolder folder)
    {
        var map = new ZoneMap(folder);
        var densities = map.zones.Where(zone => zone.Number("area_km2") > 0)
            .ToDictionary(zone => zone["zone"], zone => zone.Number("people") / zone.Number("area_km2"));
        var view = map.ViewOf("The number of people a km²", Scale("People a km²", percent: false, densities.Values), densities);
        return new("density", "Where people live", view) { Note = map.Note };
    }

    private string Note => (zones.Exists(zone => !HasBoundary(zone)) ? "A zone with no boundary is a disk of its area. " : "")
        + "Drag to zoom in, and double-click to go back.";

    private static Axis Scale(string title, bool percent, IReadOnlyCollection<double> values) =>
        new(title, percent) { Min = values.DefaultIfEmpty().Min(), Max = values.DefaultIfEmpty().Max() };

    private static bool IsLocated(Line row) => double.IsFinite(row.Number("longitude") + row.Number("latitude"));

    private static bool HasBoundary(Line zone) => zone.Header.Contains("boundary") && zone["boundary"].Length > 0;

    private static string NameOf(Line row, string idColumn) => row["name"].Length > 0 ? row["name"] : row[idColumn];

    private View ViewOf(string subject, Axis scale, Dictionary<string, double> values)
    {
        string Show(double value) => scale.Percent ? Percent(value) : Number(value);

        var (min, span) = (scale.Min!.Value, scale.Max!.Value - scale.Min.Value);
        var ranked = outlines.Where(zone => values.ContainsKey(zone.Id)).Select(zone => (zone.Name, Value: values[zone.Id]))
            .OrderByDescending(zone => zone.Value).ToList();
        var shapes =
            from zone in outlines
            let value = values.GetValueOrDefault(zone.Id, double.NaN)
            let color = double.IsNaN(value) ? "#eeeeee" : Palette.Shade(span > 0 ? (value - min) / span : 0.5)
            select new Series(Mark.Shape, new($"{zone.Name}: {Show(value)}", color), zone.X, zone.Y) { Keyed = false };
        var drawn = ranked.Count > 1 && scale.Max > 0;
        return new(
            !drawn ? ""
                : ranked[0].Value == ranked[^1].Value ? $"{subject} was {Show(ranked[0].Value)} throughout."
                : $"{subject} ran from {Show(ranked[^1].Value)} in {ranked[^1].Name} to {Show(ranked[0].Value)} in {ranked[0].Name}.",
            new(new("Kilometers east") { FromZero = false }, new("Kilometers north") { FromZero = false }, drawn ? [.. shapes, .. places]
                : [])
            {
                Shade = span > 0 ? scale : null,
                IsMap = true,
                Captions = Captions(),
            })
        {
            Numbers = new("By zone", ["Zone", scale.Title], ranked.ConvertAll(zone => (string[])[zone.Name, Show(zone.Value)])),
        };
    }

    /// <summary>Names for the zones that are large enough to hold one, set above their middles to keep clear of what is there.</summary>
    private List<Caption> Captions()
    {
        // Among hundreds of zones, the name of the one that happens to be largest would only distract.
        var least = outlines.Count > 100 ? double.PositiveInfinity : zones.Numbers("area_km2").Where(double.IsFinite).Sum() / 40;
        return [.. zones.Where(zone => zone.Number("area_km2") >= least).Select(zone =>
        {
            var (x, y) = Project(zone.Number("longitude"), zone.Number("latitude"));
            return new Caption(NameOf(zone, "zone"), x, y + (HasBoundary(zone) ? 0 : 0.4 * Math.Sqrt(zone.Number("area_km2"))));
        })];
    }

    private Series PlacesOf(IGrouping<string, Line> type, int index)
    {
        var points = type.Select(place => Project(place.Number("longitude"), place.Number("latitude"))).ToList();
        var color = ((string[])["#0072b2", Palette.Ink, "#009e73", "#56b4e9"])[index % 4];
        var mark = points.Count > 30 ? Mark.Dots : Mark.Points;
        return new(mark, new(type.Key, color, index % 3), [.. points.Select(point => point.X)], [.. points.Select(point => point.Y)])
        {
            Notes = [.. type.Select(place => NameOf(place, "place_id"))],
        };
    }

    private IEnumerable<(double X, double Y)> Outline(Line zone)
    {
        if (!HasBoundary(zone))
        {
            var (x, y) = Project(zone.Number("longitude"), zone.Number("latitude"));
            var radius = zone.Number("area_km2") is > 0 and var area ? Math.Sqrt(area / Math.PI) : 0.5;
            var sides = zones.Count > 200 ? 12 : 60;
            return Enumerable.Range(0, sides + 1).Select(step => double.SinCosPi(2.0 * step / sides))
                .Select(turn => (Math.Round(x + (radius * turn.CosPi), 3), Math.Round(y + (radius * turn.SinPi), 3)));
        }

        var shape = Read(zone);
        var simple = TopologyPreservingSimplifier.Simplify(shape, shape.EnvelopeInternal.Diameter / (zones.Count > 200 ? 40 : 300));
        return Enumerable.Range(0, simple.NumGeometries).Select(simple.GetGeometryN).OfType<Polygon>().SelectMany(
            part => part.Shell.Coordinates.Select(point => Project(point.X, point.Y)).Append((double.NaN, double.NaN)));
    }

    private static Geometry Read(Line zone)
    {
        try
        {
            return new WKTReader().Read(zone["boundary"]);
        }
        catch (ParseException)
        {
            throw new InputException($"population_zones.csv: the boundary of \"{zone["zone"]}\" is not well-known text.");
        }
    }

    private (double X, double Y) Project(double longitude, double latitude) => (
        Math.Round(Math.IEEERemainder(longitude - middle.Longitude, 360) * KilometersPerDegree * double.CosPi(middle.Latitude / 180), 3),
        Math.Round((latitude - middle.Latitude) * KilometersPerDegree, 3));
}
