namespace AgentEpi.Files;

/// <summary>Refuses at once a job that could only end by running out of memory.</summary>
internal static class MemoryBudget
{
    /// <summary>The machine's memory, or the limit of the container or cluster job that this process is in.</summary>
    public static double AvailableBytes => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <param name="bytes">An estimate that errs low, so that nothing which would fit is refused.</param>
    /// <param name="job">What needs it, as the subject of a sentence.</param>
    public static void Require(double bytes, Location cause, string job, string remedy)
    {
        if (bytes > AvailableBytes)
        {
            throw cause.Error(
                $"{job} needs at least {Gigabytes(bytes)} of memory, but only {Gigabytes(AvailableBytes)} is available here. {remedy}");
        }
    }

    public static string Gigabytes(double bytes) => $"{Numbers.Format(Math.Round(bytes / 1e9, bytes < 1e10 ? 2 : 0))} GB";
}
