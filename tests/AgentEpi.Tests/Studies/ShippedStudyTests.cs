using AgentEpi.Files;
using AgentEpi.Sampling;
using AgentEpi.Studies;
using AgentEpi.Synthesis;
using AgentEpi.Tests.Files;

namespace AgentEpi.Tests.Studies;

public sealed class ShippedStudyTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string> Studies => [.. Shipped("config").Where(path => !path.Contains("diseases"))];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Studies))]
    public void Shipped_study_runs_at_a_small_scale(string name)
    {
        var whole = Study.Load(Repository.File(name));
        var scale = whole.Kind != AgentStudy.Kind ? (double?)null : name.Contains("care-home") ? 0.2 : 0.004;
        var small = Study.Load(Repository.File(name), new() { Replicates = 1, Scale = scale, Overrides = ["days=8"] });

        var results = small.Run(scratch["out"], new() { Cache = null });

        Assert.Equal(whole.Scenarios, results.Scenarios);
        Assert.All(results.Points, point =>
            Assert.InRange(results.Outcome(results.Scenarios[^1], "all", "attack_rate", point).Single(), 0, 1));
        Assert.DoesNotContain(results.Manifest.Files, file => File.ReadAllText(scratch[$"out/{file}"]).Contains("NaN"));
    }

    [Theory]
    [InlineData("config/washington-dc-measures.yaml")]
    [InlineData("config/care-home-agents.yaml")]
    [InlineData("config/care-home-true-r0.yaml")]
    [InlineData("config/ode/three-groups.yaml")]
    [InlineData("config/boarding-school.yaml")]
    [InlineData("config/diseases/covid-19.yaml")]
    [InlineData("populations/washington-dc/recipe.yaml")]
    [InlineData("populations/washington-dc/zones.csv")]
    [InlineData("populations/care-town/recipe.yaml")]
    [InlineData("activity-templates/tourist.yaml")]
    public void Damaged_file_is_read_or_clearly_refused(string name)
    {
        foreach (var file in new[] { "config", "populations", "activity-templates" }.SelectMany(folder => Shipped(folder, "*")))
        {
            scratch.Write(file, File.ReadAllText(Repository.File(file)));
        }

        // Comments are most of each file, and damage there shows nothing.
        var whole = System.Text.Encoding.UTF8.GetBytes(
            string.Join('\n', File.ReadAllLines(scratch[name]).Select(line => line.Split('#')[0].TrimEnd())));
        var random = RandomKey.FromSeed(1).With(name).Stream();
        var recipe = scratch[name.EndsWith("recipe.yaml", StringComparison.Ordinal) ? name : "populations/washington-dc/recipe.yaml"];
        var faults = Enumerable.Range(0, 120).Select(_ =>
        {
            File.WriteAllBytes(scratch[name], Damage.Of(whole, ref random));
            var inputs = new InputFiles();
            return Record.Exception(() =>
                name.Contains("diseases") ? AgentEpi.Diseases.Disease.Read(inputs.Yaml(scratch[name]))
                : name.StartsWith("config", StringComparison.Ordinal) ? Study.Load(scratch[name])
                : (object)Recipe.Read(inputs.Yaml(recipe), inputs, 0.01));
        }).OfType<Exception>().ToList();

        Assert.NotEmpty(faults);
        Assert.All(faults, fault => Assert.True(fault is InputException, fault.ToString()));
    }

    [Fact]
    public void Job_that_cannot_fit_in_memory_is_refused_at_once()
    {
        string[] huge = ["days=36500", "replicates=10000000", "daily=summary"];

        Assert.Contains("GB of memory",
            Assert.Throws<InputException>(() => Study.Load(Repository.File("config/quickstart.yaml"), new() { Overrides = huge })).Message);
    }

    private static IEnumerable<string> Shipped(string folder, string pattern = "*.yaml") =>
        Directory.GetFiles(Repository.File(folder), pattern, SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.Root, path)).Order();
}
