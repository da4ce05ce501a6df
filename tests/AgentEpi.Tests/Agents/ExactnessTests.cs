using AgentEpi.Populations;
using static AgentEpi.Tests.Support.Runs;

namespace AgentEpi.Tests.Agents;

/// <summary>Each person's chance of infection, against the dose that <see cref="PairByPair"/> counts.</summary>
public class ExactnessTests
{
    private const int Days = 2;
    private const int Replicates = 2500;

    [Theory]
    [InlineData(1, 60, 4e-4, "")]
    [InlineData(2, 60, 4e-4, "museum-1 home, shop-1 nowhere")]
    [InlineData(3, 60, 4e-4, "museum-1 similar-place")]
    [InlineData(4, 60, 4e-4, "museum-1 similar-place, shop-1 similar-place, fair home")]
    [InlineData(5, 60, 4e-4, "museum-1 similar-place, shop-2 home, fair similar-place, home-1 nowhere, home-2 home")]
    [InlineData(6, 60, 4e-4, "museum-1 similar-place young, fair home young, shop-1 nowhere young")]
    [InlineData(7, 30, 0.06, "museum-1 similar-place, fair home")]
    [InlineData(8, 400, 3e-5, "museum-1 similar-place")]
    public void Everyone_is_infected_with_the_chance_that_their_dose_gives(int seed, int people, double transmissibility, string closures)
    {
        var town = Tangles.Of(seed, people);
        var shut = closures.Split(", ", StringSplitOptions.RemoveEmptyEntries).Select(closure => closure.Split(' ')).ToList();
        var everywhere = Math.Min(1, 1e-3 / transmissibility);
        var reference = new PairByPair(town)
        {
            Closures = [.. shut.Select(
                words => new PairByPair.Shut(Is(town, words[0]), words[1]) { Who = person => words.Length < 3 || person % 90 <= 30 })],
            Multipliers = [new(Is(town, "shop-2"), 1.5, 1.6), new(Is(town, "museum-2"), 0.5, 0.9), new(_ => true, everywhere, 1)],
        };
        var sources = Enumerable.Range(0, people).Where(person => person % 5 == 0).ToList();
        var model = Model(
            town,
            $$"""
            days: {{Days}}
            disease: { transmissibility: {{transmissibility}}, states: { exposed: {}, ill: { infectivity: 1 } } }
            initial: [{ who: { person_id: [{{string.Join(", ", sources.Select(person => $"p{person}"))}}] }, state: ill }]
            """,
            $$"""
            interventions:
              - { type: reduce-transmission, where: { place_id: shop-2 }, infectivity: 1.5, susceptibility: 1.6 }
              - { type: reduce-transmission, where: { place_id: museum-2 }, infectivity: 0.5, susceptibility: 0.9 }
              - { type: reduce-transmission, infectivity: {{everywhere}} }
            {{string.Concat(shut.Select(words => $"  - {{ type: close, where: {{ place_id: {words[0]} }}, instead: {words[1]}, who: {{ {(words.Length > 2 ? "age: { max: 30 }" : "")} }} }}\n"))}}
            """);

        var infected = model.Repeat(Replicates).SelectMany(run => run.Details[^1].Rows).CountBy(row => row[1].Text!).ToDictionary();
        var infectivity = Enumerable.Range(0, people).Select(person => person % 5 == 0 ? 1.0 : 0).ToArray();
        var doses = Enumerable.Range(0, Days).Select(day => reference.Doses(day, infectivity, (_, _) => true)).ToList();
        List<double> scores = [];
        foreach (var person in Enumerable.Range(0, people).Except(sources))
        {
            var chance = 1 - Math.Exp(-transmissibility * doses.Sum(day => day[person]));
            var excess = infected.GetValueOrDefault($"p{person}") - (chance * Replicates);
            scores.Add(excess == 0 ? 0 : excess / Math.Sqrt(Replicates * chance * (1 - chance)));
        }

        Assert.All(scores, score => Assert.InRange(score, -4.5, 4.5));
        Assert.InRange(scores.Sum() / Math.Sqrt(scores.Count), -4, 4);
    }

    private static Func<int, bool> Is(Population town, string id) => place => place >= 0 && town.Places.Ids.Text(place) == id;
}
