using AgentEpi.Agents.Interventions;
using AgentEpi.Files;
using AgentEpi.Studies;

namespace AgentEpi.Tests.Agents;

/// <summary>The example of docs/interventions.md, which uses only the public API.</summary>
public sealed class CustomInterventionTests : IDisposable
{
    private readonly Scratch scratch = new();

    public CustomInterventionTests()
    {
        scratch.Write("town/people.csv", "person_id,household_id\nill,a\nspouse,a\nneighbor,b");
        scratch.Write("town/places.csv", "place_id,type\nyard,home");
        scratch.Write("town/visits.csv",
            "person_id,place_id,start,end\nill,yard,08:00,09:00\nspouse,yard,08:00,09:00\nneighbor,yard,08:00,09:00");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Library_user_can_add_an_intervention()
    {
        var results = Load("protection: 1").Run(scratch["out"]);

        Assert.Equal([2], results.Outcome("none", "all", "infections"));
        Assert.Equal([1], results.Outcome("pills", "all", "infections"));
        Assert.Equal(2, results.Rows("interventions").Single().Number("other_cost"));
    }

    [Theory]
    [InlineData("protection: 7", "line 5, scenarios.pills.interventions.1.protection: 7 is too large")]
    [InlineData("protecton: 1", "Did you mean \"protection\"?")]
    public void Its_settings_are_checked_like_any_other(string setting, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Load(setting)).Message);

    [Fact]
    public void Manual_shows_this_very_code()
    {
        static string Squeezed(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));
        var example = File.ReadAllText(Repository.File("docs/interventions.md")).Split("```csharp")[1].Split("```")[0];

        Assert.Contains(Squeezed(example),
            Squeezed(File.ReadAllText(Repository.File("tests/AgentEpi.Tests/Agents/CustomInterventionTests.cs"))));
    }

    private Study Load(string setting)
    {
        var path = scratch.Write("study.yaml", $$"""
            population: town
            days: 2
            disease: { transmissibility: 10, states: { exposed: {}, ill: { infectivity: 1, symptomatic: true } } }
            initial: [{ who: { person_id: ill }, state: ill }]
            scenarios: { none: {}, pills: { interventions: [{ type: antivirals, {{setting}} }] } }
            """);
        var antivirals = new InterventionType("antivirals", ["protection"], settings =>
        {
            var protection = settings.Number("protection", min: 0, max: 1);
            return day =>
            {
                foreach (var person in day.NewlySymptomatic.SelectMany(day.Household))
                {
                    day.Protect(person, infectivity: 1, susceptibility: 1 - protection);
                    day.AddCost(1);
                }
            };
        });
        var study = Study.Load(path, new StudyOptions { InterventionTypes = [antivirals] });
        return study;
    }
}
