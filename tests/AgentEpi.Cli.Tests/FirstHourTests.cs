namespace AgentEpi.Cli.Tests;

public sealed class FirstHourTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("city", "--scale=0.004")]
    [InlineData("care-home", "--scale=0.2")]
    [InlineData("ode", "--seed=1")]
    public void Each_starting_point_runs_with_no_checkout(string starter, string small)
    {
        scratch.Succeed("init", "my-study", "--from", starter);
        scratch.Succeed("run", "my-study/study.yaml", small, "--replicates=1", "--set=days=10", "--format=parquet");

        Assert.All(["outcomes.csv", "outcomes.parquet", "report.html"], file =>
            Assert.True(File.Exists(scratch[$"results/my-study/{file}"])));
        Assert.True(File.Exists(scratch["my-study/schemas/study.json"]));
    }

    [Fact]
    public void Commands_of_the_readme_work()
    {
        var commands = File.ReadAllLines(Repository.File("README.md"))
            .Select(line => line.Replace("dotnet run --project src/AgentEpi.Cli --", "agentepi"))
            .Where(line => line.StartsWith("agentepi ", StringComparison.Ordinal))
            .Select(line => line.Split(' ')[1..].Select(
                word => word.StartsWith("config/", StringComparison.Ordinal) ? Repository.File(word) : word).ToArray())
            .ToList();

        Assert.True(commands.Count >= 4);
        Assert.All(commands, words =>
            scratch.Succeed([.. words, .. words[0] == "init" ? (string[])[] : ["--scale=0.004", "--set=days=10"]]));
    }

    [Fact]
    public void Init_replaces_nothing()
    {
        scratch.Write("mine/study.yaml", "precious");

        Assert.Equal(2, scratch.Run("init", "mine").ExitCode);
        Assert.Equal("precious", File.ReadAllText(Assert.Single(Directory.GetFileSystemEntries(scratch["mine"]))));
    }

    [Fact]
    public void Check_gives_the_cost_or_the_fault_and_writes_no_results()
    {
        string[] check = ["check", Repository.File("config/quickstart.yaml"), "--scale=0.004"];
        var fault = scratch.Run([.. check, "--set=groups.children.aeg=3"]);

        Assert.Matches(@"runs +. +80 of 150 days", scratch.Succeed(check));
        Assert.Equal((2, true), (fault.ExitCode, fault.Errors.Contains("Did you mean \"age\"?")));
        Assert.False(Directory.Exists(scratch["results"]));
    }

    [Fact]
    public void City_too_large_for_the_machine_is_refused_before_it_is_generated()
    {
        Assert.SkipWhen(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes > 70e9, "This machine could hold it.");
        var (exitCode, _, errors) = scratch.Run("generate", Repository.File("populations/washington-dc"), "--scale=90", "--out=big");

        Assert.Equal((2, true), (exitCode, errors.Contains("GB of memory")));
    }
}
