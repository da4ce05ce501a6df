using AgentEpi.Files;

namespace AgentEpi.Synthesis.Imports;

/// <summary>One of FRED's kinds of group quarters. The numbers to a bedroom are assumed.</summary>
/// <param name="DaytimeType">The type of place that its residents attend together; null for those who never go out.</param>
internal sealed record GroupQuarters(string Name, int BedroomSize, string? DaytimeType)
{
    public static GroupQuarters NursingHome { get; } = new("nursing-home", 2, null);

    public static GroupQuarters Read(TableReader table, int column) => table.Text(column).ToUpperInvariant() switch
    {
        "C" => new("college", 2, FredTables.School),
        "M" => new("military", 12, FredTables.Work),
        "N" => NursingHome,
        "P" => new("prison", 2, null),
        _ => throw table.At(column).Error($"\"{table.Text(column)}\" is not a type of group quarters. Write C, M, N or P."),
    };
}
