using AgentEpi.Results;

namespace AgentEpi.Cli.Tests;

/// <summary>What users stored in format 1 still opens, whole. The expected values were read when the fixtures were made.</summary>
public sealed class CompatibilityTests : IDisposable
{
    private static readonly string Fixtures = Repository.File("tests/fixtures/format-1");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Stored_population_has_all_its_people_places_and_visits()
    {
        scratch.Succeed("generate", Path.Combine(Fixtures, "population.bin"), "--tables", "--out", "tables");
        var tables = scratch.Tables("tables");

        Assert.Equal([419, 201, 1745], new[] { "people.csv", "places.csv", "visits.csv" }.Select(name => tables[name].Count('\n')));
        Assert.Contains("\n2,1,resident,54,male,11001,,married,110000,employed,sales-office", tables["people.csv"]);
        Assert.Contains("\n1,place-18,#3,07:27,15:02,", tables["visits.csv"]);
        Assert.Equal(24, tables["visits.csv"].Split('\n').Count(row => row.Split(',')[^1] is "nasm" or "nmnh" or "nmah" or "nga"));
    }

    [Fact]
    public void Stored_study_runs()
    {
        scratch.Succeed("run", Path.Combine(Fixtures, "study.yaml"), "--out", "out");

        Assert.Equal([10, 10], StudyResults.Open(scratch["out"]).Outcome("closed", "all", "seeded"));
    }

    [Fact]
    public void Stored_results_open_and_give_a_report_and_a_tree()
    {
        foreach (var file in Directory.GetFiles(Path.Combine(Fixtures, "results")))
        {
            scratch.Write($"old/{Path.GetFileName(file)}", File.ReadAllText(file));
        }

        scratch.Succeed("report", "old");
        scratch.Succeed("tree", "old", "--out", "tree");

        Assert.Equal([275, 273], StudyResults.Open(scratch["old"]).Outcome("open", "all", "infections"));
        Assert.Contains("Format 1", File.ReadAllText(scratch["old/report.html"]));
    }
}
