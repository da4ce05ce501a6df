namespace AgentEpi.Cli.Tests;

public sealed class TutorialTests
{
    [Fact]
    public void The_tutorials_commands_give_a_report_and_the_fit_that_it_shows()
    {
        using var scratch = new Scratch();
        var lines = File.ReadAllLines(Repository.File("docs/tutorial.md"));
        foreach (var command in lines.Where(line => line.StartsWith("agentepi ", StringComparison.Ordinal)))
        {
            scratch.Succeed(
                [.. command.Split(' ').Skip(1).Select(word =>
                    word.StartsWith("examples/", StringComparison.Ordinal) ? Repository.File(word) : word)]);
        }

        Assert.Contains("schools-closed", File.ReadAllText(scratch["results/my-county/report.html"]));
        Assert.Equal(
            lines.SkipWhile(line => !line.StartsWith("geography,", StringComparison.Ordinal)).TakeWhile(line => line != "```"),
            File.ReadLines(scratch["results/my-county/fit.csv"]).Take(3));
    }
}
