namespace AgentEpi.Studies;

/// <summary>Times the stages of a study for its manifest. No result depends on it, which is why it may read the clock.</summary>
internal sealed class StageClock
{
#pragma warning disable RS0030 // The library's one use of the clock.
    private static readonly TimeProvider Clock = TimeProvider.System;
#pragma warning restore RS0030

    private readonly OrderedDictionary<string, double> seconds = [];
    private long since = Clock.GetTimestamp();

    public IReadOnlyDictionary<string, double> Seconds => seconds;

    /// <summary>Books the time since the last stage ended.</summary>
    public void End(string stage)
    {
        seconds[stage] = Math.Round(Clock.GetElapsedTime(since).TotalSeconds, 3);
        since = Clock.GetTimestamp();
    }
}
