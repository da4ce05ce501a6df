using AgentEpi.Results;
using static AgentEpi.Tests.Support.Runs;

namespace AgentEpi.Tests.Agents;

/// <summary>Whole epidemics in generated towns.</summary>
public class EpidemicTests
{
    private const double Transmissibility = 2.6e-4;
    private const int Days = 24;
    private const int Replicates = 200;

    private const string Everything = """
        interventions:
          - { type: close, where: { tag: big-museum }, start: { when: infectious, reaches: 25 }, days: 5, instead: similar-place }
          - { type: close, where: { type: school }, start: { day: 6 }, days: 4, compliance: 0.7 }
          - { type: reduce-transmission, compliance: 0.5, infectivity: 0.7, susceptibility: 1.2 }
        """;

    private static readonly string Study = $$"""
        days: {{Days}}
        disease:
          transmissibility: {{Transmissibility}}
          states: { exposed: { days: { 1: 0.5, 2: 0.5 }, next: ill }, ill: { days: 3, infectivity: 1, next: well }, well: {} }
        initial: [{ count: 12, who: { kind: resident } }]
        """;

    [Theory]
    [InlineData(1, false, false)]
    [InlineData(2, true, false)]
    [InlineData(3, false, true)]
    [InlineData(4, true, true)]
    public void Engine_agrees_with_the_pair_by_pair_simulator(int seed, bool weekly, bool intervenes)
    {
        var town = Towns.Generate(seed, 500, weekly, differentEachDay: weekly);
        Func<int, bool> Of(string type) => place => town.Places.Types.Text(place) == type;
        var reference = !intervenes ? new PairByPair(town) : new PairByPair(town)
        {
            Closures = [new(Of("school"), "home", 4, 10), new(Of("sight"), "similar-place", 10, 4), new(Of("shop"), "nowhere", 8)],
            Multipliers = [new(Of("work"), 0.5, 0.4, Compliance: 0.5), new(Of("home"), 1.5, 1)],
        };
        var engine = Model(town, Study, !intervenes ? "" : """
            interventions:
              - { type: close, where: { type: school }, start: { day: 4 }, days: 10, instead: home }
              - { type: close, where: { type: sight }, start: { day: 10 }, days: 4, instead: similar-place }
              - { type: close, where: { type: shop }, start: { day: 8 }, instead: nowhere }
              - { type: reduce-transmission, where: { type: work }, compliance: 0.5, infectivity: 0.5, susceptibility: 0.4 }
              - { type: reduce-transmission, where: { type: home }, infectivity: 1.5 }
            """).Repeat(Replicates);
        var random = new Random(seed);
        var plain = Enumerable.Range(0, Replicates)
            .Select(_ => reference.Epidemic(Transmissibility, Enumerable.Range(0, 500).OrderBy(_ => random.Next()).Take(12), Days, random))
            .ToList();

        foreach (var (kind, first,
            end) in new[] { ("resident", 0, 6), ("resident", 6, 14), ("resident", 0, Days), ("tourist", 0, Days), ("business", 0, Days) })
        {
            var ours = MeanAndError(engine.Select(run => run.Series("new_infections", kind)[first..end].Sum()));
            var theirs = MeanAndError(plain.Select(
                run => (double)run.Count(each => each.Day >= first && each.Day < end && town.People.Kinds.Text(each.Person) == kind)));
            Assert.True(theirs.Mean > 0.5, $"The comparison needs infections of each kind, but {kind} has {theirs.Mean}.");
            Assert.InRange((ours.Mean - theirs.Mean) / double.Hypot(ours.Error, theirs.Error), -4, 4);
        }
    }

    [Theory]
    [InlineData("{ type: reduce-transmission, compliance: 0.5, infectivity: 1, susceptibility: 1 }")]
    [InlineData("{ type: reduce-transmission, compliance: 0, infectivity: 0.1, susceptibility: 3 }")]
    [InlineData("{ type: close, where: { type: sight }, compliance: 0, instead: similar-place }")]
    [InlineData("{ type: close, where: { type: work }, who: { age: 200 }, instead: home }")]
    [InlineData("{ type: close, where: { type: school }, start: { when: infections, reaches: 1000000 } }")]
    public void Intervention_with_no_effect_changes_nothing(string intervention)
    {
        var town = Towns.Generate(5);

        Assert.Equal(Log(Model(town, Study).Run()), Log(Model(town, Study, $"interventions: [{intervention}]").Run()));
    }

    [Fact]
    public void Scenarios_are_identical_until_an_intervention_acts()
    {
        var town = Towns.Generate(6);
        var open = Log(Model(town, Study).Run());
        var closed = Log(Model(town, Study, "interventions: [{ type: close, where: { type: school }, start: { day: 9 } }]").Run());
        static bool IsEarly(string row) => row[1] == ',' && row[0] < '9';

        Assert.Equal(open.Where(IsEarly), closed.Where(IsEarly));
        Assert.NotEqual(open, closed);
    }

    [Fact]
    public void Replicate_alone_equals_itself_in_a_parallel_batch()
    {
        var town = Towns.Generate(7, weekly: true);
        var shared = Model(town, Study, Everything);
        var batch = Enumerable.Range(1, 12).AsParallel().AsOrdered().Select(replicate => Log(shared.Run(replicate))).ToList();

        Assert.Equal(batch[8], Log(Model(town, Study, Everything).Run(9)));
        Assert.NotEqual(batch[8], batch[9]);
    }

    [Fact]
    public void Outputs_agree_with_one_another()
    {
        var town = Towns.Generate(8);
        var run = Model(town, Study, Everything).Run();
        var infections = run.Outcome("all", "infections");

        Assert.Equal(infections, run.Rows("infections").DistinctBy(row => (row["person_id"], row["arrival_day"])).Count());
        Assert.Equal(infections, run.Details[^2].Rows.Sum(row => row[2].Number));
        Assert.Equal(infections, new[] { "resident", "tourist", "business" }.Sum(kind => run.Series("new_infections", kind).Sum()));
        Assert.All(Enumerable.Range(0, Days), day => Assert.Equal(town.PersonCount, run.Daily[day, 0][1..].ToArray().Sum()));
    }

    private static List<string> Log(RunResult run) => [.. run.Rows("infections").Select(row => string.Join(',', row.Values))];
}
