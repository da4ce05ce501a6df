namespace AgentEpi.Cli.Tests;

public sealed class CalibrationTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Fitted_study_goes_on_to_a_sensitivity_analysis()
    {
        var fitted = scratch.Succeed("calibrate", Repository.File("config/boarding-school.yaml"), "--out", "fit");
        var analyzed = scratch.Succeed(
            "sensitivity", "fit/calibrated.yaml", "--set", "sensitivity.samples=16", "--set", "sensitivity.outcomes=[r0, people]", "--out",
            "out");

        Assert.Contains("Converged", fitted, StringComparison.Ordinal);
        Assert.Matches(@"r0\W+latent_days\W+0\.00 \(0\.00 to 0\.00\)", analyzed);
        Assert.Contains("is always 763", analyzed, StringComparison.Ordinal);
        Assert.Equal(["daily_indices.csv", "indices.csv", "sample_outcomes.csv", "samples.csv"], scratch.Tables("out").Keys);
    }
}
