using AgentEpi.Diseases;
using AgentEpi.Files;
using static AgentEpi.Tests.Support.Runs;

namespace AgentEpi.Tests.Diseases;

public class DiseaseTests
{
    public static TheoryData<string> Shipped => [.. Directory.GetFiles(Repository.File("config/diseases"), "*.yaml")
        .Select(path => Path.GetFileName(path))];

    [Theory]
    [InlineData("4", 4, 0)]
    [InlineData("{ 1: 0.25, 5: 0.75 }", 4, 1.732)]
    [InlineData("{ geometric: { mean: 4 } }", 4, 3.464)]
    [InlineData("{ gamma: { mean: 6.5, sd: 3 } }", 6.5, 3)]
    [InlineData("{ log-normal: { mean: 9.2, sd: 4 } }", 9.2, 4)]
    public void Realized_stay_has_the_mean_and_spread_of_the_file(string days, double mean, double spread)
    {
        var people = Tables("person_id | " + string.Join(" | ", Enumerable.Range(0, 20_000)), "place_id,type | p,home",
            "person_id,place_id,start,end | 0,p,01:00,02:00");
        var left = Model(
            people, $"days: 120\ndisease: {{ transmissibility: 0, states: {{ ill: {{ days: {days}, next: well }}, well: {{}} }} }}\ninitial: [{{ who: {{}} }}]")
            .Run().Series("ill");

        var realized = left.Sum() / 20_000;
        Assert.Equal(mean, realized, 4.5 * spread / Math.Sqrt(20_000) + 1e-9);
        Assert.Equal(spread, Math.Sqrt((left.Select((count, day) => count * ((2 * day) + 1)).Sum() / 20_000) - (realized * realized)),
            (0.05 * spread) + 1e-6);
    }

    [Theory]
    [InlineData("{ gamma: { mean: 1.2, sd: 1 } }", 1.2)]
    [InlineData("{ log-normal: { mean: 1.01, sd: 3 } }", 1.01)]
    [InlineData("{ gamma: { mean: 4.3, sd: 0.05 } }", 4.3)]
    public void Rounding_to_whole_days_keeps_the_mean(string days, double mean) =>
        Assert.Equal(mean, Duration.Read(Yaml(days)).MeanDays, 1e-6);

    [Theory]
    [MemberData(nameof(Shipped))]
    public void Shipped_disease_spreads_only_after_its_latent_days(string file)
    {
        var couple = Tables(
            "person_id,age,role | a,70,care-visitor | b,70,care-visitor", "place_id,type | flat,home",
            "person_id,place_id,start,end | a,flat,00:00,24:00 | b,flat,00:00,24:00");
        var disease = string.Join("\n  ", File.ReadAllLines(Repository.File($"config/diseases/{file}"))
            .Select(line => line.StartsWith("transmissibility", StringComparison.Ordinal) ? "transmissibility: 10" : line));

        // In the 2020 care-home model the exposed are infectious, so it has no latent days.
        var hasLatentDays = file != "covid-19-care-home.yaml";
        Assert.All(Model(couple, $"days: 40\ninitial: [{{ who: {{ person_id: a }} }}]\ndisease:\n  {disease}").Repeat(50), run =>
            Assert.Equal(
                hasLatentDays ? Array.IndexOf(run.Series(run.Daily.Columns[2]), 0) : 0, Array.IndexOf(run.Series("new_infections"), 1)));
    }

    [Theory]
    [InlineData("ill: { days: { 1: 0.5, 2: 0.4 }, next: ill }", "add up to 0.9")]
    [InlineData("ill: { days: 2, next: { ill: 0.7, susceptible: 0.7 } }", "add up to 1.4")]
    [InlineData("ill: { days: 2, next: recoverd }, recovered: {}", "Did you mean \"recovered\"?")]
    [InlineData("ill: { days: 2 }", "both \"days\" and \"next\"")]
    [InlineData("ill: { days: 0, next: ill }", "least allowed is 1")]
    [InlineData("ill: { days: 2.5, next: ill }", "whole days")]
    [InlineData("ill: { infectivty: 1 }", "Did you mean \"infectivity\"?")]
    [InlineData("ill: { infectivity: 1, absent: true }", "meet nobody")]
    [InlineData("ill: { days: 1, next: [{ who: { age: 1 }, to: ill }] }", "everyone else")]
    [InlineData("susceptible: {}", "implied")]
    public void Faulty_disease_is_refused_with_its_cause(string states, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<InputException>(() => Disease.Read(Yaml($"{{ transmissibility: 1, states: {{ {states} }} }}"))).Message);
}
