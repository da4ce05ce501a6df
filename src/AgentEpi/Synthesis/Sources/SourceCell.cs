using AgentEpi.Files;

namespace AgentEpi.Synthesis.Sources;

/// <summary>A value from a table, a GeoJSON feature or the recipe itself.</summary>
/// <param name="Text">As written; empty when blank.</param>
/// <param name="Value">The same, with a number respelled to have a decimal point and no separators.</param>
internal readonly record struct SourceCell(Location Location, string Text, string Value)
{
    public static SourceCell Of(Location location, string? text) =>
        text?.Trim() is { } trimmed && trimmed != "NA" && !trimmed.Equals("null", StringComparison.OrdinalIgnoreCase)
            ? new(location, trimmed, trimmed)
            : new(location, "", "");
}
