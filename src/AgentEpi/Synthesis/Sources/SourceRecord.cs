using NetTopologySuite.Geometries;
using Location = AgentEpi.Files.Location;

namespace AgentEpi.Synthesis.Sources;

/// <summary>A row or a feature under the file's own column names, in their plain form.</summary>
internal sealed record SourceRecord(Location Location, Dictionary<string, SourceCell> Cells, Geometry? Geometry = null)
{
    public string Text(string column) => Cells.TryGetValue(column, out var cell) ? cell.Text : "";
}
