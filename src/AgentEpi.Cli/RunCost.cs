using System.Diagnostics;
using AgentEpi.Studies;

namespace AgentEpi.Cli;

/// <summary>What a study takes on this machine, found by preparing it and making a run of its first and last scenarios.</summary>
/// <param name="SharedBytes">The memory of the population and all else that runs share.</param>
/// <param name="BytesInRun">The further memory of each run in progress.</param>
internal sealed record RunCost(double SecondsToPrepare, double SecondsInRun, double SharedBytes, double BytesInRun)
{
    private const double RuntimeBytes = 250e6;

    /// <param name="preparing">The time that <paramref name="prepared"/> took.</param>
    public static RunCost Measure(PreparedStudy prepared, TimeSpan preparing, CancellationToken cancellation)
    {
        double seconds = 0, bytes = 0;
        foreach (var model in new[] { prepared.FirstModels[0], prepared.FirstModels[^1] }.Distinct())
        {
            // The first run also compiles the code and builds what later ones share, so the second is the one to time.
            var clock = Stopwatch.StartNew();
            model.Run(replicate: 1, cancellation);
            var (first, allocated) = (clock.Elapsed, GC.GetAllocatedBytesForCurrentThread());
            model.Run(replicate: 2, cancellation);
            (seconds, preparing) = (Math.Max(seconds, (clock.Elapsed - first).TotalSeconds), preparing + first);
            bytes = Math.Max(bytes, Math.Min(GC.GetAllocatedBytesForCurrentThread() - allocated, 64 * model.People.Values.Sum())
                + (8 * model.People.Values.Sum()));
        }

        return new(preparing.TotalSeconds, seconds, GC.GetTotalMemory(forceFullCollection: true), bytes);
    }

    /// <summary>Scenarios that were not timed may add rosters of their own, for which half the shared memory is allowed.</summary>
    public double BytesOn(int threads) => RuntimeBytes + (1.5 * SharedBytes) + (threads * BytesInRun);
}
