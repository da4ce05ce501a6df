using AgentEpi.Files;
using AgentEpi.Populations;
using static AgentEpi.Tests.Agents.CaseFindingTests;
using static AgentEpi.Tests.Support.Runs;

namespace AgentEpi.Tests.Agents;

/// <summary>Vaccination, cuts in attendance and arrivals, imports, and triggers.</summary>
public class CampaignTests
{
    private const string Groups = "groups: { old: { age: { min: 70 } }, young: { age: { max: 19 } } }";

    /// <summary>A hundred people, aged 0 to 99, spend an hour in a hall with a host.</summary>
    private static Population Hall(string days = "", string stay = "") => Tables(
        "person_id,age,mean_stay_days | host,, | " + string.Join(" | ", Enumerable.Range(0, 100).Select(age => $"p{age},{age},{stay}")),
        "place_id,type | hall,other",
        "person_id,place_id,start,end,days | host,hall,09:00,10:00, | "
            + string.Join(" | ", Enumerable.Range(0, 100).Select(age => $"p{age},hall,09:00,10:00,{days}")));

    private static string Study(int days, double transmissibility = 10, string states = "exposed: {}") =>
        $"days: {days}\n{Groups}\ndisease: {{ transmissibility: {transmissibility}, states: {{ {states}, ill: {{ infectivity: 1 }} }} }}\ninitial: [{{ who: {{ person_id: host }}, state: ill }}]";

    [Theory]
    [InlineData("daily_doses: 10", 0, 10, 40)]
    [InlineData("daily_doses: 10, delay: 2", 10, 20, 40)]
    [InlineData("daily_share: 0.025", 20, 20, 10)]
    [InlineData("doses: { 0: 5, 3: 30 }", 0, 15, 35)]
    [InlineData("daily_doses: 1000", 0, 0, 100)]
    public void Doses_go_to_priority_groups_in_turn_and_protect_after_the_delay(string supply, int oldInfected, int youngInfected,
        int doses)
    {
        var run = Model(Hall("NNNY"), Study(4), $$"""
            interventions:
              - { type: vaccinate, who: { age: { min: 0 } }, priority: [{ age: { min: 70 } }, { age: { max: 19 } }], efficacy: { infection: 1 }, {{supply}} }
            """).Run();

        Assert.Equal((oldInfected, youngInfected, doses),
            (run.Outcome("old", "infections"), run.Outcome("young", "infections"), Cost(run, "doses")));
    }

    [Fact]
    public void Overlapping_campaigns_give_nobody_two_doses()
    {
        var run = Model(Hall(), Study(5), """
            interventions:
              - { type: vaccinate, daily_doses: 40, efficacy: { infection: 0.5 } }
              - { type: vaccinate, daily_doses: 30, who: { age: { min: 50 } }, efficacy: { infection: 0.9 } }
            """).Run();

        Assert.Equal(101, Cost(run, "doses") + Cost(run, "doses", 1));
    }

    [Fact]
    public void Efficacies_scale_infection_transmission_and_severe_outcomes()
    {
        var runs = Model(Hall("YN"), Study(3, 0.02, "exposed: { days: 1, next: { bad: 0.6, fine: 0.4 } }, bad: { severe: true }, fine: {}"),
            "interventions: [{ type: vaccinate, daily_doses: 101, efficacy: { infection: 0.5, transmission: 0.2, severe: 0.75 } }]")
                .Repeat(200);
        var infected = 100 * (1 - Math.Exp(-0.02 * 60 * 0.5 * 0.8));

        AssertMean(infected, runs.Select(run => run.Series("new_infections")[0]));
        AssertMean(infected * 0.6 * 0.25, runs.Select(run => run.Series("bad")[2]));
    }

    [Fact]
    public void Table_of_doses_is_read_from_a_file_and_a_repeated_day_is_refused()
    {
        using var scratch = new Scratch();
        string Scenario(string table) =>
            $"interventions: [{{ type: vaccinate, doses: '{scratch.Write("doses.csv", table)}', efficacy: {{}} }}]";

        Assert.Equal(12, Cost(Model(Hall(), Study(3), Scenario("Day;Doses\r\n0;5\r\n2;7\r\n3;9\r\n")).Run(), "doses"));
        Assert.Contains("line 3", Assert.Throws<InputException>(() => Model(Hall(), Study(3), Scenario("day,doses\n1,5\n1,7"))).Message);
    }

    [Theory]
    [InlineData("", 1 - (0.7 * 0.7))]
    [InlineData(", same_people: true", 0.3)]
    [InlineData(" }, { type: cut-attendance, who: { age: { min: 0 } }, where: { type: other }, share: 0.5", 1 - (0.85 * 0.85))]
    public void Cut_in_attendance_lets_a_share_come(string more, double infected) => AssertMean(
        100 * infected,
        Model(Hall(), Study(2),
            $"interventions: [{{ type: cut-attendance, who: {{ age: {{ min: 0 }} }}, where: {{ type: other }}, share: 0.3{more} }}]")
            .Repeat(200).Select(run => run.Outcome("all", "infections")));

    [Fact]
    public void Cut_in_arrivals_thins_the_transients_while_it_lasts()
    {
        var runs = Model(Hall(stay: "1"), Study(6), "interventions: [{ type: cut-arrivals, share: 0.25, start: { day: 2 }, days: 2 }]")
            .Repeat(200);

        AssertMean(25, runs.Select(run => run.Series("susceptible")[3]));
        Assert.All(runs, run => Assert.Equal(
            (100, 100, 1), (run.Series("new_infections")[1], run.Series("new_infections")[4], run.Outcome("all", "attack_rate"))));
        Assert.All(runs, run => Assert.Equal(601, run.Outcome("all", "people") + Cost(run, "people")));
    }

    [Fact]
    public void Imports_come_with_arrivals_and_are_no_transmissions()
    {
        var runs = Model(Hall(stay: "2"), Study(5, 0),
            "interventions: [{ type: import, share: 0.1, state: ill }, { type: cut-arrivals, share: 0.5 }]").Repeat(300);

        AssertMean(1 + (0.1 * 0.5 * (100 + (4 * 50))), runs.Select(run => run.Outcome("all", "seeded")));
        AssertMean(1 + 5, runs.Select(run => run.Series("ill")[4]));
        Assert.All(runs, run => Assert.Equal(0, run.Outcome("all", "infections")));
    }

    [Theory]
    [InlineData("start: { when: up, reaches: 1 }, days: 1", "2-2")]
    [InlineData("start: { when: up, reaches: 1, delay: 3 }, days: 2", "5-6")]
    [InlineData("start: { when: up, reaches: 1 }, stop: { when: up, falls_to: 0 }", "2-4")]
    [InlineData("start: { when: up, reaches: 1 }, stop: { when: up, falls_to: 0 }, repeat: true", "2-4 7-9")]
    [InlineData("start: { when: up, reaches: 1 }, days: 2, repeat: true", "2-5 7-10")]
    [InlineData("start: { when: up, reaches: 1, group: young }", "")]
    [InlineData("start: { when: up, reaches_share: 0.03, group: old }, days: 1", "2-2")]
    [InlineData("stop: { when: infectious, reaches: 1 }", "0-1")]
    public void Trigger_waits_stops_and_fires_again(string timing, string spells)
    {
        var run = Model(Hall(), $$"""
            days: 11
            {{Groups}}
            disease: { transmissibility: 0, states: { down: { days: 2, next: up }, up: { days: 3, infectivity: 1, next: down } } }
            initial: [{ who: { person_id: p80 } }]
            """, $"interventions: [{{ type: close, where: {{ type: other }}, {timing} }}]").Run();

        Assert.Equal(spells, string.Join(' ', run.Rows("intervention_days").Select(row => $"{row["first_day"]}-{row["last_day"]}")));
    }

    [Fact]
    public void Order_in_the_file_and_parallel_runs_change_nothing_with_every_kind_on()
    {
        string[] all =
        [
            "{ type: test, on: symptoms, sensitivity: 0.8, daily_capacity: 4 }",
                "{ type: test, every_days: 5, sensitivity: 0.5, specificity: 0.98, delay: 1 }",
            "{ type: isolate, on: positive-test, for_days: 4, compliance: 0.7 }",
                "{ type: quarantine-household, on: symptoms, for_days: 2, compliance: 0.2 }",
            "{ type: trace, on: positive-test, for_days: 3, coverage: 0.2, daily_capacity: 3 }",
                "{ type: screen, where: { type: school }, passing: 0.6 }",
            "{ type: vaccinate, daily_doses: 4, efficacy: { infection: 0.3 } }",
                "{ type: vaccinate, daily_doses: 3, efficacy: { infection: 0.8 } }",
            "{ type: cut-attendance, where: { type: work }, share: 0.8 }", "{ type: cut-arrivals, share: 0.7 }",
                "{ type: import, share: 0.05 }",
            "{ type: close, where: { tag: big-museum }, start: { day: 5 }, days: 5, instead: similar-place }",
        ];
        var town = Towns.Generate(3, weekly: true);
        const string Flu =
            "days: 25\ninitial: [{ count: 15 }]\ndisease: { transmissibility: 4e-4, states: { e: { days: 1, next: i }, i: { days: 4, infectivity: 1, symptomatic: true, next: r }, r: {} } }";
        var forward = Model(town, Flu, $"interventions: [{string.Join(", ", all)}]");
        var batch = Enumerable.Range(1, 8).AsParallel().AsOrdered().Select(replicate => forward.Run(replicate)).ToList();

        Assert.Equal(batch[5].Infections(), Model(town, Flu, $"interventions: [{string.Join(", ", all.Reverse())}]").Run(6).Infections());
        Assert.All(Enumerable.Range(0, all.Length), index => Assert.True(Cost(batch[5], "people", index) > 0, all[index]));
    }
}
