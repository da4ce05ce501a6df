using System.Text.Json.Nodes;

namespace AgentEpi.Benchmarks;

/// <summary>The benchmarks, with Washington at full size. The machine's speed varies, so compare only figures of one run.</summary>
internal static class Suite
{
    public static OrderedDictionary<string, Action<Bench>> All { get; } = new()
    {
        ["generate"] = Generate,
        ["load"] = Speed.Load,
        ["replicate"] = Speed.Replicate,
        ["study"] = Speed.Study,
        ["ten-times"] = Speed.TenTimes,
        ["mixing"] = Mixing,
        ["block-groups"] = BlockGroups.Run,
        ["care-home"] = CareHome,
    };

    /// <summary>The 2020 baseline is the slowest case: its epidemic reaches the whole town, and lasts to the end.</summary>
    private static void CareHome(Bench bench)
    {
        const string Study = "run config/care-home-covid.yaml --scenario baseline --set sweep=null --set daily=none --threads 1";
        var seconds = bench.AgentEpi($"{Study} --replicates 1500").CpuSeconds - bench.AgentEpi($"{Study} --replicates 500").CpuSeconds;
        Bench.Report("Poisson runs of a care home over 200 days", $"{1000 / seconds:0} a CPU s");
    }

    private static void Generate(Bench bench)
    {
        var usage = bench.AgentEpi("generate populations/washington-dc");
        Bench.Report("Generating and storing Washington", $"{usage.CpuSeconds:0.0} CPU s, {usage.PeakBytes / 1e9:0.00} GB");
    }

    /// <summary>The population is generated beforehand, so the time is that of loading it, grouping it and counting.</summary>
    private static void Mixing(Bench bench)
    {
        bench.AgentEpi("generate populations/washington-dc");
        var usage = bench.AgentEpi("contacts populations/washington-dc --by museum");
        var contacts = (long)JsonNode.Parse(File.ReadAllText(Path.Combine(bench.Out, "contacts.json")))!["contacts"]!;
        Bench.Report($"Mixing of {contacts / 1e6:0} million contacts", $"{usage.CpuSeconds:0.0} CPU s, {usage.PeakBytes / 1e9:0.00} GB");
    }
}
