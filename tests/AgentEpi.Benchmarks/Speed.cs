using AgentEpi.Results;

namespace AgentEpi.Benchmarks;

/// <summary>The engine's speed and memory. Differences between a long and a short batch leave out loading and compiling.</summary>
internal static class Speed
{
    private const double People = 4_180_000;

    /// <summary>
    /// The paper's own transmissibility and 50 first cases infect about as many as the yardstick does, and never die out.
    /// </summary>
    private const string Epidemic = "--set disease.transmissibility=4e-5 --set initial.1.share=1.21e-5 --no-ode";
    private const string Plain = $"run config/washington-dc.yaml --scenario none {Epidemic}";
    private const string Everything = $"run config/washington-dc-measures.yaml --scenario everything {Epidemic}";

    public static void Replicate(Bench bench)
    {
        bench.AgentEpi($"{Plain} --replicates 1 --set days=1");
        var (seconds, oneThread) = SecondsInReplicate(bench, Plain, threads: 1, few: 2, many: 12);
        Bench.Report($"One replicate on one thread ({AttackRate(bench, "none"):P0} infected)", $"{seconds:0.00} CPU s");
        AgainstYardstick(bench, seconds, "times");

        var twoThreads = SecondsInReplicate(bench, Plain, threads: 2, few: 2, many: 22).Wall;
        Bench.Report("Two threads against one, over many replicates", $"{oneThread / twoThreads:0.00} times faster");
        var two = bench.AgentEpi($"{Plain} --threads 2 --replicates 6");
        Bench.Report("Peak memory with two replicates running",
            $"{two.PeakBytes / 1e9:0.00} GB, {two.PeakBytes / People:0} bytes a person");

        var measures = SecondsInReplicate(bench, Everything, threads: 1, few: 1, many: 4).Seconds;
        Bench.Report($"With tests, tracing, isolation and vaccines ({AttackRate(bench, "everything"):P0} infected)",
            $"{measures:0.00} CPU s, {measures / seconds:0.0} times");

        var lone = Enumerable.Range(1, 2).Select(threads =>
        {
            bench.AgentEpi($"{Plain} --threads {threads} --replicates 1");
            return Simulating(bench);
        }).ToList();
        Bench.Report("A lone replicate on two threads against one", $"{lone[0] / lone[1]:0.00} times faster");
    }

    public static void Load(Bench bench)
    {
        bench.AgentEpi($"{Plain} --replicates 1 --set days=1");
        Environment.SetEnvironmentVariable("AGENTEPI_CACHE", bench.Cache);
        var clock = System.Diagnostics.Stopwatch.StartNew();
        Synthesis.PopulationSource.Load("populations/washington-dc");
        Bench.Report("Loading Washington from the cache", $"{clock.Elapsed.TotalSeconds:0.0} s");
        bench.AgentEpi($"{Plain} --replicates 1 --set days=1");
        Bench.Report("  and indexing and describing it, until the first run starts",
            $"{StudyResults.Open(bench.Out).Manifest.Seconds["population"]:0.0} s");
    }

    public static void Study(Bench bench)
    {
        var usage = bench.AgentEpi("run config/washington-dc.yaml --no-ode --threads 2");
        Bench.Report("The 700-run study with its report, on two threads", $"{usage.WallSeconds:0} s, {usage.PeakBytes / 1e9:0.00} GB");
        AgainstYardstick(bench, usage.WallSeconds, "replicates");
    }

    /// <summary>Needs about 14 GB.</summary>
    public static void TenTimes(Bench bench)
    {
        var sizes = ((int[])[1, 10]).Select(scale =>
        {
            var generating = bench.AgentEpi($"{Plain} --scale {scale} --replicates 1 --set days=1");
            var running = bench.AgentEpi($"{Plain} --scale {scale} --threads 2 --replicates 4");
            return (Generating: generating.CpuSeconds / scale, Running: Simulating(bench) / scale, Bytes: running.PeakBytes / scale);
        }).ToList();
        Bench.Report("Ten times the size, for each person: time to generate and index",
            $"{sizes[1].Generating / sizes[0].Generating:0.00} times");
        Bench.Report("  time to simulate", $"{sizes[1].Running / sizes[0].Running:0.00} times");
        Bench.Report("  memory with two replicates running",
            $"{sizes[1].Bytes / sizes[0].Bytes:0.00} times, {sizes[1].Bytes / People:0} bytes");
    }

    /// <returns>The CPU seconds and the wall seconds that one more replicate takes.</returns>
    private static (double Seconds, double Wall) SecondsInReplicate(Bench bench, string command, int threads, int few, int many)
    {
        var batches = ((int[])[few, many])
            .Select(count => (bench.AgentEpi($"{command} --threads {threads} --replicates {count}").CpuSeconds, Wall: Simulating(bench)))
            .ToList();
        return ((batches[1].CpuSeconds - batches[0].CpuSeconds) / (many - few), (batches[1].Wall - batches[0].Wall) / (many - few));
    }

    private static void AgainstYardstick(Bench bench, double seconds, string unit)
    {
        if (bench.YardstickSeconds() is > 0 and var yardstick)
        {
            Bench.Report($"  against the yardstick's {yardstick:0.00} CPU s", $"{seconds / yardstick:0.00} {unit}");
        }
    }

    private static double Simulating(Bench bench) => StudyResults.Open(bench.Out).Manifest.Seconds["simulation"];

    private static double AttackRate(Bench bench, string scenario) =>
        StudyResults.Open(bench.Out).Outcome(scenario, "resident", "attack_rate").Average();
}
