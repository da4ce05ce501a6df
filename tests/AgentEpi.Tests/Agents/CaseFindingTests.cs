using AgentEpi.Agents.Interventions;
using AgentEpi.Populations;
using AgentEpi.Results;
using static AgentEpi.Tests.Support.Runs;

namespace AgentEpi.Tests.Agents;

/// <summary>Isolation, quarantine, tests, tracing and screening in a world where every outcome is certain.</summary>
public class CaseFindingTests
{
    /// <summary>The clerk is infectious throughout, and has symptoms from day 2. Nobody whom they infect becomes infectious.</summary>
    private const string Study = """
        days: 8
        disease:
          transmissibility: 10
          states: { exposed: {}, early: { days: 2, infectivity: 1, next: ill }, ill: { infectivity: 1, symptomatic: true } }
        initial: [{ who: { person_id: clerk }, state: early }]
        """;

    private const string Test = "{ type: test, on: symptoms, sensitivity: 1";

    /// <summary>
    /// One customer comes each day for half an hour. The clerk's partner is at home, and at the gym, only while the clerk works.
    /// </summary>
    private static Population Street => Tables(
        "person_id,household_id | clerk,h | partner,h | " + string.Join(" | ", Enumerable.Range(0, 8).Select(day => $"c{day},")),
        "place_id,type | shop,shop | gym,leisure | flat,home",
        "person_id,place_id,start,end,days | clerk,flat,19:00,08:00, | clerk,shop,09:00,17:00, | partner,flat,10:00,11:00, | partner,gym,12:00,13:00, | "
        + string.Join(" | ", Enumerable.Range(0, 8).Select(day => $"c{day},shop,12:00,12:30,{DayPattern.Of(8, each => each == day)}")));

    [Theory]
    [InlineData("{ type: isolate, on: symptoms, for_days: 3 }", "c0 c1 partner c5 c6 c7")]
    [InlineData("{ type: isolate, on: symptoms, for_days: 3, delay: 2 }", "c0 c1 c2 c3 partner c7")]
    [InlineData("{ type: isolate, on: symptoms, for_days: 3, infectivity: 0 }", "c0 c1 c5 c6 c7")]
    [InlineData("{ type: isolate, on: symptoms, for_days: 3, days: 3 }", "c0 c1 partner c5 c6 c7")]
    [InlineData("{ type: isolate, on: symptoms, for_days: 3, days: 2 }", "c0 c1 c2 c3 c4 c5 c6 c7")]
    [InlineData("{ type: isolate, on: symptoms, for_days: 3, where: { type: leisure } }", "c0 c1 c2 c3 c4 c5 c6 c7")]
    [InlineData("{ type: isolate, on: symptoms, for_days: 3, compliance: 0 }", "c0 c1 c2 c3 c4 c5 c6 c7")]
    [InlineData("{ type: isolate, on: positive-test, for_days: 2 }, " + Test + " }", "c0 c1 partner c4 c5 c6 c7")]
    [InlineData(Test + ", delay: 3 }, { type: isolate, on: positive-test, for_days: 2 }", "c0 c1 c2 c3 c4 partner c7")]
    [InlineData(Test + ", daily_capacity: 0 }, { type: isolate, on: positive-test, for_days: 2 }", "c0 c1 c2 c3 c4 c5 c6 c7")]
    [InlineData("{ type: test, every_days: 1, sensitivity: { early: 1 } }, { type: isolate, on: positive-test, for_days: 4 }",
        "partner c4 c5 c6 c7")]
    [InlineData("{ type: screen, where: { type: shop }, passing: { ill: 0 }, instead: nowhere }", "c0 c1")]
    [InlineData("{ type: screen, where: { type: shop }, passing: 0, days: 6 }", "partner c6 c7")]
    public void Measure_stops_just_the_visits_that_it_should(string interventions, string infected) =>
        Assert.Equal(infected, string.Join(' ', Run(interventions).Rows("infections").Select(row => row["person_id"])));

    [Theory]
    [InlineData("{ type: isolate, on: symptoms, for_days: 3 }", 1, 3, 3)]
    [InlineData("{ type: isolate, on: symptoms, for_days: 30 }", 1, 6, 6)]
    [InlineData("{ type: quarantine-household, on: symptoms, for_days: 3 }", 2, 6, 6)]
    [InlineData("{ type: quarantine-household, on: symptoms, for_days: 3, cases: { person_id: partner } }", 0, 0, 0)]
    [InlineData("{ type: trace, on: symptoms, for_days: 4 }", 2, 8, 0)]
    [InlineData("{ type: trace, on: symptoms, for_days: 4, look_back_days: 1 }", 1, 4, 0)]
    [InlineData("{ type: trace, on: symptoms, for_days: 4, delay: 4 }", 2, 4, 0)]
    [InlineData("{ type: trace, on: symptoms, for_days: 4, min_minutes: 31 }", 0, 0, 0)]
    [InlineData("{ type: trace, on: symptoms, for_days: 4, met_at: { type: leisure } }", 0, 0, 0)]
    [InlineData("{ type: trace, on: symptoms, for_days: 4, daily_capacity: 0 }", 0, 0, 0)]
    [InlineData("{ type: screen, where: { type: shop }, passing: { ill: 0 } }", 1, 0, 6)]
    [InlineData("{ type: close, where: { type: shop }, days: 2 }", 9, 0, 4)]
    [InlineData("{ type: cut-attendance, where: { type: leisure }, share: 0.25 }", 1, 0, 6)]
    public void Costs_are_counted(string intervention, double people, double personDays, double visitsLost)
    {
        var run = Run(intervention);

        Assert.Equal((people, personDays, visitsLost), (Cost(run, "people"), Cost(run, "person_days_isolated"), Cost(run, "visits_lost")));
    }

    [Fact]
    public void Tracing_follows_the_visits_that_really_happened()
    {
        // The shop is shut on day 1, so the clerk meets their partner at home in place of that day's customer.
        var run = Run("{ type: trace, on: symptoms, for_days: 1, look_back_days: 1 }, { type: close, where: { type: shop }, start: { day: 1 }, days: 1 }");

        Assert.Equal((1, 1), (Cost(run, "people"), Cost(run, "visits_lost")));
    }

    [Fact]
    public void Coverage_and_passing_are_chances()
    {
        AssertMean(2 * 0.3, Many("{ type: trace, on: symptoms, for_days: 1, coverage: 0.3 }").Select(run => Cost(run, "people")));
        AssertMean(2 + (6 * 0.25), Many("{ type: screen, where: { type: shop }, passing: { ill: 0.25 }, instead: nowhere }")
            .Select(run => run.Outcome("all", "infections")));
    }

    [Fact]
    public void Scheduled_tests_follow_sensitivity_specificity_and_capacity()
    {
        var runs = Many("{ type: test, every_days: 4, sensitivity: { early: 0.7, ill: 0.7 }, specificity: 0.9 }");
        var capped = Run("{ type: test, every_days: 1, sensitivity: 1, daily_capacity: 3 }");

        Assert.All(runs, run => Assert.Equal((20, 10), (Cost(run, "tests"), Cost(run, "people"))));
        AssertMean((2 * 0.7) + (18 * 0.1), runs.Select(run => Cost(run, "positives")));
        Assert.Equal((24, 56), (Cost(capped, "tests"), Cost(capped, "over_capacity")));
    }

    [Fact]
    public void Someone_whose_turn_falls_on_a_day_off_is_tested_on_their_next_day_there() =>
        Assert.All(Many("{ type: test, every_days: 8, who: { person_id: c7 }, where: { type: shop }, sensitivity: 1 }"), run =>
            Assert.Equal(1, Cost(run, "tests")));

    [Theory]
    [InlineData("{ type: trace, on: positive-test, for_days: 5 }", "no intervention of type \"test\"")]
    [InlineData("{ type: trace, on: positive-test, for_days: 5 }", "reached nobody")]
    [InlineData(Test + " }", "nothing acts on these tests' results")]
    [InlineData("{ type: close, where: { type: shop }, start: { when: ill, reaches: 2 } }", "never started")]
    public void Intervention_that_does_nothing_is_reported(string intervention, string warning)
    {
        var model = Model(Street, Study, $"interventions: [{intervention}]");
        var summary = new InterventionSummary(model, "x");
        summary.Add(model.Run());
        summary.Finish(1, default);

        Assert.Contains(model.World.Inputs.Warnings, each => each.Contains(warning));
    }

    [Fact]
    public void Night_shifts_lost_are_counted_once_each()
    {
        var ward = Tables(
            "person_id,role | clerk,care-staff", "place_id,type | ward,care-home",
                "person_id,place_id,room,start,end,days | clerk,ward,A,22:00,02:00,YYN | clerk,ward,B,02:00,06:00,NYY");

        Assert.Equal(4, Cost(Model(ward, Study, "interventions: [{ type: isolate, on: symptoms, for_days: 6 }]").Run(), "shifts_lost"));
    }

    internal static double Cost(RunResult run, string column, int intervention = 0) =>
        double.Parse(run.Rows("interventions")[intervention][column], System.Globalization.CultureInfo.InvariantCulture);

    private static RunResult Run(string interventions) => Model(Street, Study, $"interventions: [{interventions}]").Run();

    private static List<RunResult> Many(string interventions) => Model(Street, Study, $"interventions: [{interventions}]").Repeat(1500);
}
