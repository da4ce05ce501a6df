using AgentEpi.Files;
using AgentEpi.Populations;
using static AgentEpi.Tests.Support.Runs;

namespace AgentEpi.Tests.Agents;

/// <summary>Tiny worlds whose answers follow from the rules of the model.</summary>
public class RulesTests
{
    private static Population Chain => Tables(
        "person_id,age | ann,30 | bob,70 | cy,30",
        "place_id,type,tags | pub,bar,busy | pool,leisure,",
        "person_id,place_id,start,end | ann,pub,20:00,21:00 | bob,pub,20:00,21:00 | bob,pool,07:00,08:00 | cy,pool,07:00,08:00");

    private static Population Hall(int people) => Tables(
        "person_id | " + string.Join(" | ", Enumerable.Range(0, people)),
        "place_id,type | hall,other",
        "person_id,place_id,start,end | " + string.Join(" | ", Enumerable.Range(0, people).Select(person => $"{person},hall,00:00,24:00")));

    [Fact]
    public void States_start_the_day_after_infection_and_last_whole_days()
    {
        var run = Model(Chain, """
            days: 10
            disease: { transmissibility: 10, states: { latent: { days: 3, next: ill }, ill: { days: 2, infectivity: 1, next: well }, well: {} } }
            initial: [{ who: { person_id: ann } }]
            """).Run();

        Assert.Equal(["3 bob pub", "7 cy pool"], run.Infections());
        Assert.Equal([2, 2, 2, 2, 1, 1, 1, 1, 0, 0], run.Series("susceptible"));
        Assert.Equal([1, 1, 1, 0, 1, 1, 1, 0, 1, 1], run.Series("latent"));
        Assert.Equal([0, 0, 0, 1, 1, 0, 0, 1, 1, 0], run.Series("ill"));
        Assert.Equal((2, 1, 1, 3), (run.Outcome("all", "infections"), run.Outcome("all", "seeded"), run.Outcome("all", "attack_rate"),
            run.Outcome("all", "peak_day")));
        Assert.Equal(["bar pub 1", "bar  0", "leisure  1"], run.Rows("infections_by_place").Select(row => string.Join(' ', row.Values)));
    }

    [Theory]
    [InlineData(0.004)]
    [InlineData(0.06)]
    public void Chance_of_infection_follows_the_minutes_shared_and_the_infectivity(double transmissibility)
    {
        var office = Tables(
            "person_id | loud | quiet | long | brief | late | apart",
            "place_id,type | office,work",
            """
            person_id,place_id,room,start,end | loud,office,A,09:00,09:40 | quiet,office,A,09:30,10:00 | long,office,A,08:00,12:00
            brief,office,A,09:35,09:38 | late,office,A,10:00,11:00 | apart,office,B,09:00,10:00
            """);
        var runs = Model(office, $$"""
            days: 1
            disease: { transmissibility: {{transmissibility}}, states: { exposed: {}, ill: { infectivity: 1 }, mild: { infectivity: 0.5 } } }
            initial: [{ who: { person_id: loud }, state: ill }, { who: { person_id: quiet }, state: mild }]
            groups: { long: { person_id: long }, brief: { person_id: brief }, never: { person_id: [late, apart] } }
            """).Repeat(3000);

        AssertMean(1 - Math.Exp(-transmissibility * (40 + 15)), runs.Select(run => run.Outcome("long", "infections")));
        AssertMean(1 - Math.Exp(-transmissibility * (3 + 1.5)), runs.Select(run => run.Outcome("brief", "infections")));
        Assert.All(runs, run => Assert.Equal(0, run.Outcome("never", "infections")));
    }

    [Fact]
    public void Earlier_attempt_wins_whoever_is_listed_first()
    {
        var town = Tables(
            "person_id | evening | morning | target",
            "place_id,type | pub,bar | bakery,shop",
            "person_id,place_id,start,end | evening,pub,20:00,21:00 | target,pub,20:00,21:00 | target,bakery,07:00,07:10 | morning,bakery,07:00,08:00");
        var run = Model(town, $"days: 1\n{CertainDisease}\ninitial: [{{ who: {{ person_id: [evening, morning] }}, state: ill }}]").Run();

        Assert.Equal("morning", Assert.Single(run.Rows("infections"))["infector_id"]);
    }

    [Fact]
    public void Night_shift_is_read_on_the_day_it_starts_and_wraps_backward()
    {
        var ward = Tables(
            "person_id | nurse | dawn0 | dawn1 | dawn3 | dusk2 | dusk3",
            "place_id,type | ward,care-home",
            """
            person_id,place_id,start,end,days | nurse,ward,21:00,07:00,NNY | dawn0,ward,06:00,06:30,YNNN | dawn1,ward,06:00,06:30,NYNN
            dawn3,ward,06:00,06:30,NNNY | dusk2,ward,23:00,24:00,NNYN | dusk3,ward,23:00,24:00,NNNY
            """);
        var run = Model(ward, $"days: 4\n{CertainDisease}\ninitial: [{{ who: {{ person_id: nurse }}, state: ill }}]").Run();

        Assert.Equal(["0 dawn0 ward", "2 dusk2 ward", "3 dawn3 ward"], run.Infections());
    }

    [Fact]
    public void One_room_ends_at_the_root_of_the_final_size_equation()
    {
        const int People = 1500;
        const double R0 = 1.8;
        var runs = Model(Hall(People), $$"""
            days: 120
            disease: { transmissibility: {{R0 / (3 * 1440.0 * (People - 1))}}, states: { ill: { days: 3, infectivity: 1, next: well }, well: {} } }
            initial: [{ count: 30 }]
            """).Repeat(60);
        var attack = 0.5;
        for (var step = 0; step < 100; step++)
        {
            attack = 1 - (0.98 * Math.Exp(-R0 * attack));
        }

        AssertMean(attack, runs.Select(run => run.Outcome("all", "attack_rate")), slack: 0.002);
        Assert.All(runs, run => Assert.Equal(run.Outcome("all", "infections"), run.Series("new_infections").Sum()));
    }

    [Fact]
    public void Party_leaves_together_and_its_successors_count_as_new_people()
    {
        var inn = Tables(
            "person_id,household_id,kind,mean_stay_days | host,,, | a,trio,business,4 | b,trio,business,4 | c,trio,business,4",
            "place_id,type | inn,hotel",
            "person_id,place_id,start,end | host,inn,08:00,09:00 | a,inn,08:00,09:00 | b,inn,08:00,09:00 | c,inn,08:00,09:00");
        var study = $"days: 21\n{CertainDisease}\ninitial: [{{ who: {{ person_id: host }}, state: ill }}]";
        var runs = Model(inn, study).Repeat(1000);

        AssertMean(3 * (1 + (20 / 4.0)), runs.Select(run => run.Outcome("business", "infections")));
        Assert.All(runs, run => Assert.Equal(1, run.Outcome("business", "attack_rate")));
        Assert.All(runs.SelectMany(run => run.Series("new_infections")), count => Assert.True(count is 0 or 3));
        Assert.Equal(0, Model(inn, study, "without: { kind: business }").Run().Outcome("all", "infections"));
    }

    [Fact]
    public void Transient_who_has_left_infects_nobody()
    {
        var inn = Tables(
            "person_id,mean_stay_days | guest,1 | monday, | tuesday,",
            "place_id,type | inn,hotel",
            "person_id,place_id,start,end,days | guest,inn,08:00,09:00, | monday,inn,08:00,09:00,YN | tuesday,inn,08:00,09:00,NY");

        Assert.Equal(["0 monday inn"],
            Model(inn, $"days: 4\n{CertainDisease}\ninitial: [{{ who: {{ person_id: guest }}, state: ill }}]").Run().Infections());
    }

    [Fact]
    public void Waning_lets_a_person_be_infected_again_but_counts_them_once()
    {
        var run = Model(Chain, """
            days: 9
            disease: { transmissibility: 10, states: { immune: { days: 2, next: susceptible }, carrier: { infectivity: 1 } } }
            initial: [{ who: { person_id: ann }, state: carrier }]
            """).Run();

        Assert.Equal(["0 bob pub", "3 bob pub", "6 bob pub"], run.Infections());
        Assert.Equal(2 / 3.0, run.Outcome("all", "attack_rate"));
    }

    [Fact]
    public void Branches_follow_their_selectors_and_shares()
    {
        var runs = Model(Chain, """
            days: 2
            disease:
              transmissibility: 0
              states:
                ill: { days: 1, next: [{ who: { age: { min: 65 } }, to: { dead: 0.3, well: 0.7 } }, { to: well }] }
                dead: { absent: true }
                well: {}
            initial: [{ who: {} }]
            groups: { young: { age: 30 } }
            """).Repeat(2000);

        AssertMean(0.3, runs.Select(run => run.Series("dead")[1]));
        Assert.All(runs, run => Assert.Equal(2, run.Series("well", "young")[1]));
    }

    [Fact]
    public void Starting_counts_are_honored_and_are_no_transmissions()
    {
        var run = Model(Hall(50), """
            days: 2
            disease: { transmissibility: 0, states: { latent: {}, ill: { infectivity: 1 }, well: {} } }
            initial: [{ count: 10 }, { share: 0.1, state: ill }, { count: 35, state: well }]
            """).Run();

        Assert.Equal([0, 0, 10, 5, 35], run.Daily[0, 0].ToArray());
        Assert.Equal((0, 50), (run.Outcome("all", "infections"), run.Outcome("all", "seeded")));
    }

    [Theory]
    [InlineData("[{ count: 4 }]", "4 people are asked for, but 3 match")]
    [InlineData("[{ count: 2 }, { count: 2, state: ill }]", "other entries may take 2")]
    [InlineData("[{ who: { agee: 3 } }]", "Did you mean \"age\"?")]
    public void First_cases_that_cannot_be_found_are_refused(string initial, string message) =>
        Assert.Contains(
            message, Assert.Throws<InputException>(() => Model(Chain, $"days: 1\n{CertainDisease}\ninitial: {initial}")).Message);

    [Fact]
    public void Selector_that_matches_nobody_is_reported()
    {
        var model = Model(Chain, $"days: 1\n{CertainDisease}\ninitial: [{{ count: 1 }}]",
            "interventions: [{ type: close, where: { tag: bussy } }]");

        Assert.Contains(model.World.Inputs.Warnings, warning => warning.Contains("Did you mean \"busy\"?"));
    }
}
