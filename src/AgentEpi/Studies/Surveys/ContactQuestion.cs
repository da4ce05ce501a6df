using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Studies.Surveys;

/// <summary>Which contacts a <see cref="ContactSurvey"/> covers, and what it writes beside the mixing matrices.</summary>
internal sealed record ContactQuestion
{
    /// <summary>Null for the study's.</summary>
    public string? Population { get; init; }

    public double? Scale { get; init; }

    /// <summary>A study whose first selected scenario applies.</summary>
    public Study? Study { get; init; }

    /// <summary>Whether interventions that wait for a trigger count as in force.</summary>
    public bool Triggered { get; init; }

    public int Day { get; init; }

    public Setting Grouping { get; init; } = Setting.Of(new Location("--by"), "kind");

    /// <summary>Both people of a contact must match.</summary>
    public Selector? Who { get; init; }

    public Selector? Where { get; init; }

    /// <summary>The places by which the matrices are split, and whose visitors the <c>museum</c> grouping sets apart.</summary>
    public Selector? Inside { get; init; }

    /// <summary><c>csv</c> or <c>parquet</c>; null for no list of edges.</summary>
    public string? EdgeFormat { get; init; }

    public bool EpiHiper { get; init; }

    public bool Graph { get; init; }
}
