using AgentEpi.Files;
using AgentEpi.Populations;
using NetTopologySuite.Geometries;
using Location = AgentEpi.Files.Location;

namespace AgentEpi.Synthesis.Sources;

/// <summary>One row of a <see cref="Source"/>, read by the recipe's own field names. Blank fields are absent.</summary>
internal sealed class SourceRow(Location location, Dictionary<string, SourceCell> fields, Geometry? geometry)
{
    public Location Location => location;

    /// <summary>The shape of a feature of GeoJSON or of a shapefile.</summary>
    public Geometry? Geometry => geometry;

    /// <summary>A field to be read as a number, or null when it is blank.</summary>
    public Setting? this[string field] => fields.TryGetValue(field, out var cell) ? Setting.Of(cell.Location, cell.Value) : null;

    /// <summary>A field exactly as written, leading zeros included, or null when it is blank.</summary>
    public string? Text(string field) => fields.TryGetValue(field, out var cell) ? cell.Text : null;

    public string RequiredText(string field) => Text(field) ?? throw Missing(field);

    public Setting Required(string field) => this[field] ?? throw Missing(field);

    /// <summary>The fields <c>longitude</c> and <c>latitude</c>, or else the middle of the shape.</summary>
    public GeoPoint Position(Geometry? shape) => shape is null || this["longitude"] is not null || this["latitude"] is not null
        ? Degrees.Read(Required("longitude"), Required("latitude"))
        : new(shape.Centroid.X, shape.Centroid.Y);

    private InputException Missing(string field) =>
        location.Error($"there is no {field}. Fill it in, name its column under \"columns\", or give a value under \"defaults\".");
}
