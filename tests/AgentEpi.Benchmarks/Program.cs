using AgentEpi.Benchmarks;

// dotnet run --project tests/AgentEpi.Benchmarks -- [--yardstick PROGRAM] [BENCHMARK]...
var yardstickAt = Array.IndexOf(args, "--yardstick");
var names = args.Where((_, index) => yardstickAt < 0 || (index != yardstickAt && index != yardstickAt + 1)).ToList();
using var bench = new Bench(yardstickAt < 0 ? null : args[yardstickAt + 1]);
if (names.Except(Suite.All.Keys).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"There is no benchmark \"{unknown}\". Choose from: {string.Join(", ", Suite.All.Keys)}.");
    return 2;
}

foreach (var (_, run) in Suite.All.Where(benchmark => names.Count == 0 || names.Contains(benchmark.Key)))
{
    run(bench);
}

return 0;
