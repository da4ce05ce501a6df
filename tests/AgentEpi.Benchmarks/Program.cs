using AgentEpi.Benchmarks;

// dotnet run --project tests/AgentEpi.Benchmarks -- [--yardstick PROGRAM] [--census FOLDER] [BENCHMARK]...
var names = args.ToList();
using var bench = new Bench(TakeOption("--yardstick")) { CensusFolder = TakeOption("--census") };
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

string? TakeOption(string option)
{
    if (names.IndexOf(option) is not (>= 0 and var at) || at == names.Count - 1)
    {
        return null;
    }

    var value = names[at + 1];
    names.RemoveRange(at, 2);
    return value;
}
