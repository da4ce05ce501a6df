using AgentEpi.Files;

namespace AgentEpi.Studies.Surveys;

/// <summary><c>tree.json</c>: the run that the tables beside it come from, and their totals. Means are of complete cases.</summary>
internal sealed record TreeRecord
{
    public const string FileName = "tree.json";

    public int Format { get; init; } = 1;

    public string Version { get; init; } = Product.Version;

    public string? Command { get; init; }

    public required string StudyHash { get; init; }

    public required string Scenario { get; init; }

    public required int Replicate { get; init; }

    public required int Days { get; init; }

    public required int Infections { get; init; }

    /// <summary>The first cases who infected anyone. The others leave no trace in <c>infections.csv</c>.</summary>
    public required int Roots { get; init; }

    public int? LastCompleteDay { get; init; }

    public required long CompleteCases { get; init; }

    public double? MeanOffspring { get; init; }

    /// <summary>Of the cases of generation 1.</summary>
    public double? MeanEarlyOffspring { get; init; }

    public double? MeanGenerationDays { get; init; }

    public required IReadOnlyList<string> Files { get; init; }
}
