namespace AgentEpi.Synthesis.Diaries;

/// <summary>Time at one kind of location, in minutes from the midnight before the diary starts. The next morning is past 1440.</summary>
internal readonly record struct Episode(string Location, int Start, int End)
{
    public const string Travel = "travel";
}
