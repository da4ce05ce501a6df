using AgentEpi.Files;
using AgentEpi.Synthesis;

namespace AgentEpi.Tests.Synthesis;

public class RecipeTests
{
    [Theory]
    [InlineData("format: 1", "format: 2", "line 1", "newer than this AgentEpi")]
    [InlineData("calendar:", "calender:", "line 3", "Did you mean \"calendar\"?")]
    [InlineData("id: east", "id: west", "line 8", "the zone id \"west\" is used twice")]
    [InlineData("child_share: 0.22", "child_share: 22", "line 5", "For 22%, write 0.22")]
    [InlineData("child_share: 0.22", "child_share: 0.6", "line 7", "add up to more than 1")]
    [InlineData("household_size: 3", "household_size: 9", "line 8", "which run from 1 to 5")]
    [InlineData("1: 0.28", "1: 0.38", "line 13", "the shares add up to 1.1, not 1")]
    [InlineData("who: { employment:", "who: { employmnet:", "line 23", "Did you mean \"employment\"?")]
    [InlineData("at: school", "at: shcool", "line 21", "Did you mean \"school\"?")]
    [InlineData("until: \"14:30\"", "until: \"07:30\"", "line 21", "cannot start before 08:00")]
    [InlineData("{ at: home, until: \"08:00\" }, ", "", "line 21", "a day starts at home")]
    [InlineData("on: sunday", "on: friday", "line 34", "already covers friday")]
    [InlineData("on: weekend", "on: saturday", "line 2", "no entry covers sunday")]
    [InlineData("min: 400, max: 500", "min: 500, max: 400", "line 30", "\"min\" is after \"max\"")]
    [InlineData("group_size: 7", "group_size: 11", "line 45", "The most allowed is 10")]
    [InlineData("home: east", "home: East", "line 4", "no flow leads from \"east\"")]
    [InlineData("from: square", "from: squar", "line", "Did you mean \"square\"?")]
    [InlineData("18-39: 0.4", "18-40: 0.4", "line", "40 is in two ranges")]
    [InlineData("with_children: 0.3", "with_children: 0.9", "line", "only 0.8 of parties have two or more")]
    [InlineData("mean_stay_days: 4", "mean_stay_days: 0.5", "line", "The least allowed is 1")]
    [InlineData("  tourist:", "  resident:", "line", "cannot name a kind of transient")]
    [InlineData("id: gallery", "id: place-9", "line", "kept for generated places")]
    [InlineData("max: \"19:30\"", "max: \"10:30\"", "line", "too short for a visit of 45 minutes")]
    public void A_slip_is_refused_on_reading_by_line_and_cause(string good, string bad, string line, string cause)
    {
        var message = Assert.Throws<InputException>(() => Read(Changed(good, bad), 1)).Message;
        Assert.StartsWith($"recipe.yaml, {line}", message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("min_age: 5, max_age: 17", "min_age: 6, max_age: 17", "no school takes someone aged 5")]
    [InlineData("daily_visits: 85", "daily_visits: 5000", "too few residents are free to meet the daily visits of \"museum\"")]
    public void What_the_people_drawn_cannot_do_is_refused(string good, string bad, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Towns.FromYaml(Changed(good, bad))).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e9)]
    public void A_scale_that_leaves_nobody_or_too_many_is_refused(double scale) =>
        Assert.Contains("Choose one that gives from 1", Assert.Throws<InputException>(() => Read(Towns.Yaml(1), scale)).Message,
            StringComparison.Ordinal);

    [Fact]
    public void A_zone_may_be_empty() =>
        Assert.Equal(600, Towns.FromYaml(Changed("id: east, people: 1", "id: east, people: 0")).OfKind("resident").Count);

    [Fact]
    public void Children_without_adults_are_reported() => Assert.Contains(
        Towns.FromYaml(Changed("{ 1: 0.28, 2: 0.32, 3: 0.18, 4: 0.15, 5: 0.07 }", "{ 1: 0.99, 5: 0.01 }")).Warnings,
        warning => warning.Contains("children were made adults", StringComparison.Ordinal));

    [Fact]
    public void Generation_can_be_canceled() =>
        Assert.Throws<OperationCanceledException>(() => Read(Towns.Yaml(1), 1).Generate(null, new CancellationToken(canceled: true)));

    private static Recipe Read(string yaml, double scale) =>
        Recipe.Read(YamlReader.Read(yaml, Path.GetFullPath("recipe.yaml")), new InputFiles(), scale);

    private static string Changed(string good, string bad)
    {
        Assert.Contains(good, Towns.Yaml(1), StringComparison.Ordinal);
        return Towns.Yaml(1).Replace(good, bad, StringComparison.Ordinal);
    }
}
