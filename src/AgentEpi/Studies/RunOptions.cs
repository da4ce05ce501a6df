using AgentEpi.Synthesis;

namespace AgentEpi.Studies;

/// <summary>How to carry a study out. Nothing here changes its results.</summary>
public sealed class RunOptions
{
    /// <summary>The most threads to simulate on. The default is one for each processor.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Whether to replace the results of a different study in the output folder.</summary>
    public bool Force { get; init; }

    /// <summary>Told how far each stage has come, possibly from several threads.</summary>
    public IProgress<StudyProgress>? Progress { get; init; }

    /// <summary>The command that repeats the run, for the manifest.</summary>
    internal string? Command { get; init; }

    internal PopulationCache? Cache { get; init; } = PopulationCache.Default;
}
