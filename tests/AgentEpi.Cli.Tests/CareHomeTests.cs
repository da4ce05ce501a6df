namespace AgentEpi.Cli.Tests;

public sealed class CareHomeTests : IDisposable
{
    private static readonly string Covid = Repository.File("config/care-home-covid.yaml");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Summary_states_the_true_R0_and_the_Wilson_interval_of_an_outbreak()
    {
        var printed = scratch.Succeed("run", Covid, "--set", "r0_label=2", "--set", "isolation=0.5", "--replicates", "4", "--out", "out");

        Assert.Matches(@"baseline\W+12\.00\W+100% \(51 to 100\)", printed);
        Assert.Contains("In category-5, R0 leaves out the visitors off site.", printed, StringComparison.Ordinal);
    }

    [Fact]
    public void Testing_plan_says_which_tests_cannot_reach_the_target()
    {
        var printed = scratch.Succeed(
            "testing-plan", Covid, "--attack-rate", "0.8", "--scenario", "category-5", "--set", "r0_label=4", "--set", "method=ode",
                "--out", "out");

        Assert.Matches(@"category-5.*\d+%, \d+\W.*cannot reach", printed);
        Assert.Equal(["isolation_needed.csv", "testing_plan.csv"], scratch.Tables("out").Keys);
    }
}
