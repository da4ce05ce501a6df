using System.Diagnostics;
using System.Text.Json.Nodes;

namespace AgentEpi.Cli.Tests;

public sealed class RunTests : IDisposable
{
    private const string Study = """
        population: town
        disease: { transmissibility: 10, states: { ill: { days: 2, infectivity: 1, next: well }, well: {} } }
        days: 3
        initial: [{ who: { person_id: "007" } }]
        scenarios: { "=[red]x": {} }
        """;

    private static readonly string[] Washington =
        ["run", Repository.File("config/washington-dc.yaml"), "--scale", "0.004", "--set", "initial.1.share=0.002", "--replicates", "3",
            "--infections", "--no-ode"];

    private readonly Scratch scratch = new();

    public RunTests()
    {
        scratch.Write("study.yaml", Study);
        scratch.Write("town/people.csv", "person_id\n007\n008\n");
        scratch.Write("town/places.csv", "place_id,type\ncafe,restaurant\ngym,leisure\n");
        scratch.Write("town/visits.csv", "person_id,place_id,start,end\n007,cafe,09:00,10:00\n008,cafe,09:30,11:00\n");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Run_writes_tidy_tables_a_manifest_and_a_summary()
    {
        var printed = scratch.Succeed("run", "study.yaml", "--out", "out", "--infections");
        var tables = scratch.Tables("out");

        Assert.StartsWith("scenario,replicate,group,outcome,value\n'=[red]x,1,all,infections,1\n'=[red]x,1,all,attack_rate,1\n",
            tables["outcomes.csv"]);
        Assert.StartsWith("scenario,replicate,day,group,new_infections,susceptible,ill,well\n'=[red]x,1,0,all,1,1,1,0\n",
            tables["daily.csv"]);
        Assert.Contains("x,1,restaurant,,1\n", tables["infections_by_place.csv"]);
        Assert.Contains("x,1,0,008,007,cafe", tables["infections.csv"]);
        var manifest = JsonNode.Parse(File.ReadAllText(scratch["out/manifest.json"]))!;
        Assert.Equal((1, 2, "007"), ((int)manifest["format"]!, (int)manifest["people"]!["resident"]!,
            (string?)manifest["study"]!["initial"]![0]!["who"]!["person_id"]));
        Assert.Equal(4, manifest["inputs"]!.AsObject().Count);
        Assert.Matches(@"=\[red\]x +. +100\.0%", printed);
    }

    [Fact]
    public void Tables_are_the_same_in_any_process_on_any_number_of_threads()
    {
        scratch.Succeed([.. Washington, "--threads", "1", "--out", "one"]);
        Directory.Delete(scratch["cache"], recursive: true);
        scratch.Succeed([.. Washington, "--threads", "2", "--out", "two"]);

        Assert.Equal(scratch.Tables("one"), scratch.Tables("two"));
        Assert.Equal(14, scratch.Tables("one")["infections.csv"].Split('\n')[1..^1].DistinctBy(row => row.Split(',')[0]).Count());
    }

    [Fact]
    public void Recipe_stored_form_and_plain_tables_give_the_same_results()
    {
        string[] generate = ["generate", Repository.File("populations/washington-dc"), "--scale", "0.004"];
        string[] closed = [.. Washington, "--scenario", "closed-14-days"];
        scratch.Succeed([.. generate, "--out", "stored"]);
        scratch.Succeed([.. generate, "--out", "plain", "--tables"]);
        scratch.Succeed([.. closed, "--out", "a"]);
        scratch.Succeed([.. closed[..2], .. closed[4..], "--set", "population=stored", "--out", "b"]);
        scratch.Succeed([.. closed[..2], .. closed[4..], "--set", "population=plain", "--out", "c"]);

        Assert.Equal(scratch.Tables("a"), scratch.Tables("b"));
        Assert.Equal(scratch.Tables("a")["daily.csv"], scratch.Tables("c")["daily.csv"]);
    }

    [Theory]
    [InlineData("study.yaml", "days: 3", "dais: 3", "study.yaml, line 3, dais: unknown key \"dais\". Did you mean \"days\"?")]
    [InlineData("study.yaml", "next: well", "next: { well: 0.5, ill: 0.4 }",
        "study.yaml, line 2, disease.states.ill.next: the shares add up to 0.9")]
    [InlineData("town/visits.csv", "008,cafe", "007,gym", "visits.csv, line 3")]
    [InlineData("town/visits.csv", "008,cafe", "009,cafe", "visits.csv, line 3, column \"person_id\"")]
    public void Bad_input_exits_with_2_and_leaves_earlier_results_untouched(string file, string good, string bad, string message)
    {
        scratch.Succeed("run", "study.yaml", "--out", "out");
        var before = Directory.GetFiles(scratch["out"], "*", SearchOption.AllDirectories).Order().Select(File.ReadAllText).ToList();
        scratch.Write(file, File.ReadAllText(scratch[file]).Replace(good, bad));
        var (exitCode, _, errors) = scratch.Run("run", "study.yaml", "--out", "out", "--force");

        Assert.Equal(2, exitCode);
        Assert.Contains(message, errors);
        Assert.DoesNotContain("   at ", errors);
        Assert.Equal(before, Directory.GetFiles(scratch["out"], "*", SearchOption.AllDirectories).Order().Select(File.ReadAllText));
    }

    [Theory]
    [InlineData("run study.yaml --replicate 3", "Did you mean \"--replicates\"?")]
    [InlineData("run study.yaml --threads 0", "--threads: 0 is too small")]
    [InlineData("run study.yaml --scale 0.5", "only a recipe can be scaled")]
    [InlineData("rnu", "Did you mean \"run\"?")]
    public void Bad_flags_exit_with_2(string command, string message)
    {
        var (exitCode, _, errors) = scratch.Run(command.Split(' '));

        Assert.Equal(2, exitCode);
        Assert.Contains(message, errors);
    }

    [Fact]
    public void Help_shows_examples() =>
        Assert.Contains("Examples:\n  agentepi run ", scratch.Succeed("run", "--help").ReplaceLineEndings("\n"));

    [Fact]
    public void Signal_stops_a_run_cleanly()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs POSIX signals.");
        using var process = scratch.Start("run", "study.yaml", "--out", "out", "--replicates", "10000000");
        while (process.StandardError.ReadLine() is { } line && !line.StartsWith("Simulation", StringComparison.Ordinal))
        {
        }

        // The host treats it as it does Ctrl+C, which a process started in the background may inherit as ignored.
        Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]).WaitForExit();
        Assert.Contains("stopped", process.StandardError.ReadToEnd());
        process.WaitForExit();
        Assert.Equal(1, process.ExitCode);
        Assert.False(File.Exists(scratch["out/outcomes.csv"]));
    }
}
