using System.Text.Json.Serialization;
using AgentEpi.Agents.Interventions;

namespace AgentEpi.Studies;

/// <summary>Changes to a study file, as the command line's flags make them. What is not set stays as the file has it.</summary>
public sealed class StudyOptions
{
    /// <summary>The runs of each scenario.</summary>
    public int? Replicates { get; init; }

    /// <summary>The seed of all random draws.</summary>
    public long? Seed { get; init; }

    /// <summary>The size of a generated city, as a multiple of its recipe's.</summary>
    public double? Scale { get; init; }

    /// <summary>The scenarios to run; all of them when empty.</summary>
    public IReadOnlyList<string> Scenarios { get; init; } = [];

    /// <summary>
    /// Settings as <c>key=value</c>, with dots between nested keys and the value in YAML: <c>disease.transmissibility=4e-5</c>.
    /// </summary>
    public IReadOnlyList<string> Overrides { get; init; } = [];

    /// <summary>Whether to write <c>infections.csv</c>, with a row for each infection.</summary>
    public bool ListsInfections { get; init; }

    /// <summary>Whether to write each table as Parquet, beside its CSV file.</summary>
    public bool WritesParquet { get; init; }

    /// <summary>Whether to leave out the ODE approximations that the study asks for.</summary>
    public bool SkipsOde { get; init; }

    /// <summary>Interventions of your own that the study may use.</summary>
    [JsonIgnore]
    public IReadOnlyList<InterventionType> InterventionTypes { get; init; } = [];
}
