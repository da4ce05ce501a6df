using AgentEpi.Compartments;
using AgentEpi.Compartments.Derived;
using AgentEpi.Files;
using AgentEpi.Populations;
using static AgentEpi.Tests.Support.Runs;

namespace AgentEpi.Tests.Compartments.Derived;

public class OdeComparisonTests
{
    private const string Flu =
        "exposed: { days: { 1: 0.3, 2: 0.5, 3: 0.2 }, next: ill }, ill: { days: { 3: 0.3, 4: 0.4, 5: 0.2, 6: 0.1 }, infectivity: 1, next: well }, well: {}";

    /// <summary>Residents share a hall all morning. Transients, if any, join them for an hour and share a lobby for six.</summary>
    private static Population Hall(int residents, int transients = 0) => Tables(
        "person_id,kind,mean_stay_days | "
            + Join(residents + transients, person => person < residents ? $"{person},resident," : $"{person},tourist,5"),
        "place_id,type | hall,other | lobby,hotel",
        "person_id,place_id,start,end | "
        + Join(residents + transients, person =>
            person < residents ? $"{person},hall,08:00,12:00" : $"{person},hall,11:00,12:00 | {person},lobby,14:00,20:00"));

    /// <summary>Households of four, who if asked also pass through one market.</summary>
    private static Population Households(int people, bool market) => Tables(
        "person_id | " + Join(people, person => $"{person}"),
        "place_id,type | market,shop | " + Join(people / 4, home => $"h{home},home"),
        "person_id,place_id,start,end | "
            + Join(people, person => $"{person},h{person / 4},00:00,16:00" + (market ? $" | {person},market,17:00,17:01" : "")));

    [Fact]
    public void In_one_room_agents_and_equations_agree_and_R0_is_the_closed_form()
    {
        var fit = Compare(Hall(4000), 1.7 / (3999 * 240 * 4.1), "[homogeneous, corrected]", "{ count: 40 }");

        Assert.Equal(1.7, fit["homogeneous r0"].Ode, 1e-3);
        Assert.All(["homogeneous", "corrected"], grouping =>
        {
            Assert.InRange(fit[$"{grouping} attack_rate"].Error, -0.01, 0.01);
            Assert.InRange(fit[$"{grouping} peak_day"].Error, -2, 2);
            Assert.InRange(fit[$"{grouping} share_of_days_in_band"].Ode, 0.95, 1);
        });
        Assert.Equal("homogeneous", fit["homogeneous r0"].Simplest);
    }

    [Theory]
    [InlineData("all")]
    [InlineData("resident")]
    [InlineData("tourist")]
    public void In_two_groups_with_turnover_they_agree_within_two_points(string group)
    {
        var fit = Compare(Hall(3000, 1200), 1.5 / (3000 * 240 * 4.1), $"[kind], compare_on: {group}",
            "{ count: 60, who: { kind: resident } }");

        Assert.InRange(fit["kind attack_rate"].Error, -0.02, 0.02);
        Assert.InRange(fit["kind attack_rate"].Error / fit["kind attack_rate"].Agents, -0.08, 0.08);
    }

    [Fact]
    public void With_households_only_the_comparison_says_that_they_do_not_agree()
    {
        var fit = Compare(Households(4000, market: false), 2e-4, "[homogeneous, kind]", "{ count: 40 }");

        Assert.True(fit["homogeneous attack_rate"].Error > 0.5);
        Assert.Equal("none", fit["kind r0"].Simplest);
    }

    [Fact]
    public void Correction_mends_the_overshoot_of_households_joined_by_a_market()
    {
        var fit = Compare(Households(4000, market: true), 5e-5, "[homogeneous, corrected], tolerance: 0.03", "{ count: 40 }");

        Assert.True(fit["homogeneous attack_rate"].Error > 0.05);
        Assert.InRange(fit["corrected attack_rate"].Error, -0.02, 0.02);
        Assert.Equal("corrected", fit["corrected r0"].Simplest);
    }

    [Theory]
    [InlineData("{ type: close, where: { place_id: hall }, start: { day: 12 }, instead: nowhere }")]
    [InlineData("{ type: close, where: { place_id: hall }, start: { when: infections, reaches_share: 0.2 }, instead: nowhere }")]
    [InlineData("{ type: reduce-transmission, compliance: 0.5, infectivity: 0.4, susceptibility: 0.4 }")]
    public void Interventions_reach_the_equations_at_the_right_time(string intervention)
    {
        var fit = Compare(Hall(4000), 2.6 / (3999 * 240 * 4.1), "[corrected]", "{ count: 100 }", $"interventions: [{intervention}]");

        Assert.InRange(fit["corrected attack_rate"].Agents, 0.1, 0.7);
        Assert.InRange(fit["corrected attack_rate"].Error, -0.02, 0.02);
    }

    [Fact]
    public void Unknown_grouping_is_refused_before_the_agents_run() =>
        Assert.Contains("Did you mean \"exposure\"?",
            Assert.Throws<InputException>(() => Compare(Hall(5), 0, "[exposur]", "{ count: 1 }")).Message);

    [Theory]
    [InlineData(Flu)]
    [InlineData("ill: { days: 1, infectivity: 1, next: well }, well: {}")]
    [InlineData("e: { days: 3, next: { a: 0.4, b: 0.6 } }, a: { days: { geometric: { mean: 6 } }, infectivity: 0.5, next: well }, b: { days: 2, infectivity: 2, next: a }, well: {}")]
    public void Generation_interval_and_time_before_leaving_equal_those_of_agents(string states)
    {
        // The agents' mean infectivity on each day after infection, from a run with no transmission in which all are infected on day −1.
        var model = Model(
            Hall(40_000), $"days: 150\ndisease: {{ transmissibility: 0, states: {{ {states} }} }}\ninitial: [{{ who: {{}} }}]");
        var run = model.Run();
        var agents = Enumerable.Range(0, 150).Select(
            day => model.Disease.States.Select((state, index) => state.Infectivity * run.Daily[day, 0][1 + index]).Sum() / 40_000).ToList();
        var course = new Course(
            model.Disease,
            [.. model.Disease.States.Select(state => Enumerable.Range(0, model.Disease.States.Count).Select(
                next => state.Next.Sum(branch => branch.Shares.Where(each => each.State == next).Sum(each => each.Share))).ToArray())],
            150);

        double[] Equations(double nightlyChance)
        {
            var flows = new FlowModel(default);
            var cell = new CellCompartments(flows, model.Disease, course, flows.AddForce(), 1, new double[model.Disease.States.Count],
                nightlyChance);
            var pulse = 1e5;
            var solution = new OdeSolution(flows.Compile(), (_, forces) => forces[0] = pulse, 1e-8);
            solution.AdvanceTo(2e-4);
            pulse = 0;
            return [.. Enumerable.Range(0, 3000).Select(step =>
            {
                solution.AdvanceTo((step + 0.5) * 0.05);
                return cell.Infectious(solution.State).Infectivity * 0.05;
            })];
        }

        var staying = Equations(0);
        Assert.Equal(agents.Sum(), staying.Sum(), 0.06);
        Assert.Equal(agents.Select((value, day) => value * (day + 1)).Sum() / agents.Sum(),
            staying.Select((value, step) => value * (step + 0.5) * 0.05).Sum() / staying.Sum(), 0.08);
        Assert.Equal(agents.Select((value, day) => value * Math.Pow(0.8, day + 1)).Sum(), Equations(0.2).Sum(), 0.015);
    }

    [Theory]
    [InlineData(-16)]
    [InlineData(-40)]
    public void Saturation_of_a_pair_is_its_closed_form(int chanceClass)
    {
        // With one other, f = 1 − T + Tπ and 1 − z = πf, so the factor is π / ((1 − T + 2Tπ)(1 − z)).
        var chance = Math.Pow(2, chanceClass / 8.0);
        foreach (var infected in new[] { 0, 0.25, 0.8 })
        {
            var outside = (Math.Sqrt(Math.Pow(1 - chance, 2) + (4 * chance * (1 - infected))) - (1 - chance)) / (2 * chance);
            Assert.Equal(outside / (1 - chance + (2 * chance * outside)) / (1 - infected),
                Saturation.At(Saturation.Curve((1, chanceClass)), infected), 1e-6);
        }
    }

    private static string Join(int count, Func<int, string> row) => string.Join(" | ", Enumerable.Range(0, count).Select(row));

    private static Dictionary<string, (double Agents, double Ode, double Error, string Simplest)> Compare(
        Population population, double transmissibility, string groups, string initial, string scenario = "")
    {
        var model = Model(population,
            $"days: 150\ndisease: {{ transmissibility: {transmissibility}, states: {{ {Flu} }} }}\ninitial: [{initial}]", scenario);
        var comparison = new OdeComparison(model, OdeSettings.Read(Yaml($"{{ groups: {groups} }}")));
        model.Repeat(40).ForEach(comparison.Add);
        return comparison.Finish(2, default).First()
            .Rows.ToDictionary(row => $"{row[0]} {row[1]}", row => (row[2].Number, row[3].Number, row[4].Number, row[8].Text!));
    }
}
