namespace AgentEpi.Studies;

/// <summary>How far one stage of a study has come.</summary>
public sealed class StudyProgress
{
    internal StudyProgress(string stage, double shareDone) => (Stage, ShareDone) = (stage, shareDone);

    /// <summary>A few words to show to a person. They may change between versions.</summary>
    public string Stage { get; }

    /// <summary>From 0 to 1.</summary>
    public double ShareDone { get; }
}
