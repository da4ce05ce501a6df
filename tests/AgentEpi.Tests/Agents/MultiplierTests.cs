using AgentEpi.Populations;
using static AgentEpi.Tests.Support.Runs;

namespace AgentEpi.Tests.Agents;

public class MultiplierTests
{
    private const string Study = """
        days: 2
        disease: { transmissibility: 0.002, states: { exposed: {}, ill: { infectivity: 1 } } }
        initial: [{ who: { person_id: source }, state: ill }]
        groups: { old: { person_id: old }, young: { person_id: young } }
        """;

    /// <summary>The two days' expected attempts on each of the two, with no intervention.</summary>
    private const double Hazard = 0.002 * 100 * 2;

    private static Population Town => Tables(
        "person_id,age | source,40 | old,80 | young,20",
        "place_id,type | church,worship | gym,leisure",
        "person_id,place_id,start,end | source,church,09:00,10:40 | old,church,09:00,10:40 | source,gym,15:00,16:40 | young,gym,15:00,16:40");

    [Theory]
    [InlineData("where: { type: worship }, infectivity: 0.5, susceptibility: 0.6", 0.3, 1)]
    [InlineData("who: { age: { min: 80 } }, infectivity: 0, susceptibility: 0.5", 0.5, 1)]
    [InlineData("infectivity: 0.5 }, { type: reduce-transmission, where: { type: leisure }, susceptibility: 0.4", 0.5, 0.2)]
    [InlineData("who: { age: 20 }, susceptibility: 3.5", 1, 3.5)]
    [InlineData("infectivity: 2 }, { type: reduce-transmission, where: { type: worship }, susceptibility: 0.7", 1.4, 2)]
    [InlineData("start: { day: 1 }, infectivity: 0", 0.5, 0.5)]
    public void Multipliers_apply_where_asked_and_multiply(string intervention, double onOld, double onYoung)
    {
        var runs = Model(Town, Study, $"interventions: [{{ type: reduce-transmission, {intervention} }}]").Repeat(4000);

        AssertMean(1 - Math.Exp(-Hazard * onOld), runs.Select(run => run.Outcome("old", "infections")));
        AssertMean(1 - Math.Exp(-Hazard * onYoung), runs.Select(run => run.Outcome("young", "infections")));
    }

    [Fact]
    public void Compliance_is_drawn_once_for_each_person_and_not_each_day()
    {
        var runs = Model(Town, Study.Replace("0.002", "1"),
            "interventions: [{ type: reduce-transmission, compliance: 0.3, susceptibility: 0 }]").Repeat(2000);

        AssertMean(0.7, runs.Select(run => run.Outcome("old", "infections")));
        AssertMean(0.49, runs.Select(run => run.Outcome("old", "infections") * run.Outcome("young", "infections")));
    }

    [Fact]
    public void Same_people_comply_in_every_scenario_unless_the_name_differs()
    {
        IEnumerable<double> Infected(string more) =>
            Model(Town, Study.Replace("0.002", "1"),
                $"interventions: [{{ type: reduce-transmission, compliance: 0.5, susceptibility: 0, {more} }}]")
                .Repeat(50).Select(run => run.Outcome("old", "infections"));

        Assert.Equal(Infected("days: 2"), Infected("days: 9, infectivity: 0.9"));
        Assert.NotEqual(Infected("days: 2"), Infected("name: masks"));
    }
}
