using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.Unicode;
using AgentEpi.Files;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO.Esri;
using NetTopologySuite.IO.Esri.Shapefiles.Readers;
using Location = AgentEpi.Files.Location;

namespace AgentEpi.Synthesis.Sources;

/// <summary>Reads the features of an Esri shapefile, with their shapes in degrees.</summary>
internal static class ShapefileReader
{
    /// <param name="crs">The coordinate system, in place of the .prj.</param>
    public static List<SourceRecord> Read(string path, Setting? crs, Setting? layer, InputFiles inputs)
    {
        var (parts, whole) = (ShapefileParts.Read(path, layer, inputs), new Location(path));
        var projection = crs is not null ? Projection.Read(crs, inputs) : Projection.Parse(
            parts.Projection ?? throw whole.Error("its .prj file is missing, so its coordinates could mean anything. " +
                "Put it beside the .shp, or state the system under \"crs\", such as EPSG:4326 for degrees."),
            whole with { Part = "its .prj" }, inputs);
        return Features(parts, whole).ConvertAll(record =>
            record with { Geometry = record.Geometry is { } shape ? projection.ToDegrees(shape, record.Location) : null });
    }

    private static List<SourceRecord> Features(ShapefileParts parts, Location whole)
    {
        List<SourceRecord> records = [];
        try
        {
            if (IsCut(parts))
            {
                throw new EndOfStreamException();
            }

            using MemoryStream shapes = new(parts.Shapes), attributes = new(parts.Attributes);
            using var reader = Shapefile.OpenRead(shapes, attributes, new()
            {
                Encoding = EncodingOf(parts, whole),
                GeometryBuilderMode = GeometryBuilderMode.IgnoreInvalidShapes,
            });
            for (var number = 1; reader.Read(out bool deleted); number++)
            {
                if (!deleted)
                {
                    var location = whole with { Part = $"feature {number}" };
                    records.Add(new(
                        location,
                        reader.Fields.ToDictionary(field => Spelling.Header(field.Name), field =>
                            SourceCell.Of(location with { Part = $"{location.Part}, column \"{field.Name}\"" }, Text(field.Value))),
                        Mended(reader.Geometry)));
                }
            }
        }
        catch (Exception fault) when (fault is not (InputException or OutOfMemoryException))
        {
            throw whole.Error($"the shapefile cannot be read past {records.Count} features: it is cut short or damaged, " +
                "or its .shp and .dbf do not belong together. Copy or export it again.");
        }

        return records;
    }

    /// <summary>By the lengths in the two headers. The library would take a cut file for a shorter one.</summary>
    private static bool IsCut(ShapefileParts parts)
    {
        var words = BinaryPrimitives.ReadInt32BigEndian(parts.Shapes.AsSpan(24));
        long rows = BinaryPrimitives.ReadUInt32LittleEndian(parts.Attributes.AsSpan(4));
        var headerBytes = BinaryPrimitives.ReadUInt16LittleEndian(parts.Attributes.AsSpan(8));
        var rowBytes = BinaryPrimitives.ReadUInt16LittleEndian(parts.Attributes.AsSpan(10));
        return 2L * words > parts.Shapes.Length || headerBytes + (rows * rowBytes) > parts.Attributes.Length;
    }

    /// <summary>
    /// From the .cpg, or else UTF-8 if the text is that, or else the code page in the .dbf's header (null), or Windows-1252.
    /// </summary>
    private static Encoding? EncodingOf(ShapefileParts parts, Location whole)
    {
        const int HeaderLengthAt = 8, CodePageAt = 29;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        if (parts.CodePage is not { } name)
        {
            var rows = parts.Attributes.AsSpan(BinaryPrimitives.ReadUInt16LittleEndian(parts.Attributes.AsSpan(HeaderLengthAt)));
            return Utf8.IsValid(rows) ? Encoding.UTF8 : parts.Attributes[CodePageAt] == 0 ? Encoding.GetEncoding(1252) : null;
        }

        try
        {
            // Esri writes "UTF-8", "1252", "ANSI 1252", and "88591" for ISO 8859-1.
            var last = name.Split(' ')[^1];
            return last.StartsWith("8859", StringComparison.Ordinal) ? Encoding.GetEncoding($"iso-8859-{last[4..].TrimStart('-', '_')}")
                : int.TryParse(last, CultureInfo.InvariantCulture, out var page) ? Encoding.GetEncoding(page)
                : Encoding.GetEncoding(last.Equals("utf8", StringComparison.OrdinalIgnoreCase) ? "utf-8" : last);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            throw whole.Error($"its .cpg names the encoding \"{name}\", which is not known. Write one such as UTF-8 or 1252 in it.");
        }
    }

    private static string? Text(object? value) => value switch
    {
        double number => Numbers.Format(number),
        bool flag => flag ? "true" : "false",
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    /// <summary>
    /// Rings may come in any order, so a hole may have been given to the wrong part. Inside is within an odd number of rings.
    /// </summary>
    private static Geometry? Mended(Geometry? shape) => shape is null || shape.IsEmpty ? null
        : shape is not IPolygonal || shape.IsValid ? shape
        : LinearComponentExtracter.GetLines(shape)
            .Select(ring => GeometryFixer.Fix(shape.Factory.CreatePolygon(ring.Coordinates)))
            .Aggregate((inside, ring) => inside.SymmetricDifference(ring));
}
