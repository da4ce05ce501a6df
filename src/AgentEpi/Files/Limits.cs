namespace AgentEpi.Files;

/// <summary>Sizes past which input is refused. Each keeps an index inside its type.</summary>
internal static class Limits
{
    /// <summary>A hundred years. Days are held in 16 bits.</summary>
    public const int Days = 36_500;

    /// <summary>Distinct patterns of days in a population. They are numbered in 16 bits.</summary>
    public const int DayPatterns = 65_000;

    /// <summary>A YAML file. This and the next two count bytes after decompression.</summary>
    public const long YamlBytes = 64_000_000;

    /// <summary>Other text that is read whole, such as GeoJSON. It must fit in one string.</summary>
    public const long TextBytes = 1_000_000_000;

    /// <summary>A table, which is read row by row.</summary>
    public const long TableBytes = 200_000_000_000;

    public const int People = 400_000_000;

    /// <summary>Visits, with a museum visit counted once for each gallery. They are numbered in 31 bits.</summary>
    public const int Visits = 2_000_000_000;

    /// <summary>Visits to one room. The minutes that one of them shares with all others are held in 32 bits.</summary>
    public const int VisitsToRoom = 2_900_000;
}
