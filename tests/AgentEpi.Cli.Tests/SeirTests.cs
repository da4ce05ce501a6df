namespace AgentEpi.Cli.Tests;

public sealed class SeirTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Summary_shows_R0_and_says_when_a_run_ends_before_the_peak()
    {
        var printed = scratch.Succeed("run", Repository.File("config/ode/three-groups.yaml"), "--set", "days=120", "--out", "out");

        Assert.Matches(@"open\W+1\.363\W", printed);
        Assert.Contains("Still at its highest on the last day: open", printed, StringComparison.Ordinal);
        Assert.Equal(
            [
                "comparisons.csv", "daily.csv", "died_out.csv", "equilibria.csv",
                "fates.csv", "outcomes.csv", "periods.csv", "reproduction.csv", "summary.csv",
            ],
            scratch.Tables("out").Keys);
    }
}
