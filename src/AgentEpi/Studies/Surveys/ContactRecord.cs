using AgentEpi.Contacts.Graphs;
using AgentEpi.Files;

namespace AgentEpi.Studies.Surveys;

/// <summary><c>contacts.json</c>: what the tables beside it cover, and their totals.</summary>
internal sealed record ContactRecord
{
    public const string FileName = "contacts.json";

    public int Format { get; init; } = 1;

    public string Version { get; init; } = Product.Version;

    public string? Command { get; init; }

    public required string Population { get; init; }

    public required double Scale { get; init; }

    public required int Day { get; init; }

    public string? Scenario { get; init; }

    /// <summary>The positions, from 1, of the closures in force among the scenario's interventions.</summary>
    public required IReadOnlyList<int> Closures { get; init; }

    public required string Grouping { get; init; }

    public string? Who { get; init; }

    public string? Where { get; init; }

    public string? Inside { get; init; }

    /// <summary>The people of each group.</summary>
    public required IReadOnlyDictionary<string, int> People { get; init; }

    /// <summary>Each counted once, as are their <see cref="Hours"/>.</summary>
    public required long Contacts { get; init; }

    public required double Hours { get; init; }

    public GraphMeasures? Graph { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    public required IReadOnlyList<string> Files { get; init; }

    public required IReadOnlyDictionary<string, string> Inputs { get; init; }
}
