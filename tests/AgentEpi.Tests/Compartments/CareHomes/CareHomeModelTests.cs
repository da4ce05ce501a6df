using AgentEpi.Compartments;
using AgentEpi.Compartments.CareHomes;
using AgentEpi.Sampling;
using CsCheck;

namespace AgentEpi.Tests.Compartments.CareHomes;

public sealed class CareHomeModelTests
{
    private static readonly Gen<CareHomeSettings> AnyHome =
        Gen.Select(Gen.Int[0, 60].Array[4], Gen.Double[0, 1].Array[8], Gen.Bool.Array[5], (sizes, shares, flags) =>
        CareHomeSettings.Read(
            Runs.Yaml($$"""
                { residents: {{sizes[0] + 1}}, staff: {{sizes[1]}}, visitors: {{sizes[2]}}, community: {{1 + (100 * sizes[3])}},
                  initial: { residents: &cases { exposed: 1, symptomatic: 2 }, staff: *cases, visitors: *cases, community: *cases },
                  beta: {{3 * shares[0]}}, isolation: {{shares[1]}}, method: {{(flags[0] ? "ode" : "poisson")}},
                  quirks: { frozen_outside: {{flags[1]}}, visitors_locked_in: {{flags[2]}}, town_follows_plan: {{flags[3]}} },
                  disease: { latent_days: 2, symptomatic_days: 3, symptomatic_share: {{shares[2]}}, case_fatality: {{0.9 * shares[3]}},
                    exposed_infectivity: 1, asymptomatic_infectivity: 0.5, hospital: { admission_rate: 0.5, icu_rate: 0.3,
                    ward_recovery_rate: 0.2, ward_death_rate: 0.1, icu_recovery_rate: 0.1, icu_death_rate: 0.1 } } }
                """),
            Runs.Yaml($$"""
                { visits: {{flags[4]}}, shift_hours: {{1 + (20 * shares[4])}}, exposed_entry: {{shares[5]}},
                symptomatic_entry: {{shares[6]}},
                  symptomatic_transmission: {{shares[7]}} }
                """)));

    [Fact]
    public void Every_group_keeps_its_people_and_no_compartment_goes_below_zero() => AnyHome.Sample(
        home =>
        {
            var model = new CareHomeModel(home, days: 30, seed: 1);
            var run = new CareHomeRun(model.Flows, 30, RandomKey.FromSeed(1));
            for (var day = 0; day < 30; day++)
            {
                run.Live(day, CancellationToken.None);
                Assert.All(run.Course.State.ToArray(), people => Assert.True(people >= 0 && (!model.IsRandom || double.IsInteger(people))));
            }

            foreach (var (index, group) in run.Daily.Groups.Index())
            {
                var people = group == "all" ? model.People.Values.Sum() : model.People[group];
                var susceptible = run.Daily.Series(index, state => state == 0);
                Assert.All(run.Daily.Series(index, _ => true), total => Assert.Equal(people, total, 1e-6));
                Assert.All(Enumerable.Range(0, 29), day =>
                    Assert.Equal(susceptible[day] - susceptible[day + 1], run.Daily[day, index][0], 1e-6));
            }
        },
        seed: "0000000000aa", iter: 100, threads: 1);

    /// <summary>The town outweighs the home, so the closed forms of a single population hold to a tenth of a percent.</summary>
    [Fact]
    public void Sound_model_has_the_beta_and_final_size_of_its_R0()
    {
        var model = Homes.Model("true-r0", "baseline", "r0=2", "method=ode", "days=900", "initial.community={ exposed: 1 }");

        Assert.Equal(default, model.Settings.Quirks);
        Assert.Equal(2, model.R0, 1e-9);
        Assert.Equal(1, model.Settings.Beta * (5 + 14) / 2, 1e-3);
        Assert.Equal(0.79681, model.Run().Outcome("community", "attack_rate"), 1e-3);
        Assert.Equal(83.0 / 3, model.Flows.StaffAtEquilibrium, 1e-9);
        Assert.Equal(28, model.Flows.Table.Initial[model.Flows.StaffOnSite.Susceptible.Index]);
    }

    [Fact]
    public void Beta_comes_from_usual_practice_and_stays_under_every_plan()
    {
        var usual = Homes.Model("true-r0", "baseline");
        var strict = Homes.Model("true-r0", "category-5", "isolation=0.9", "quirks.town_follows_plan=true");

        Assert.Equal(usual.Settings.Beta, strict.Settings.Beta);
        Assert.Equal(0.86 * 3, strict.R0, 0.005);
        Assert.Equal(0, strict.Flows.VisitorsAtEquilibrium);
    }

    [Fact]
    public void Label_of_two_in_2020_is_a_true_R0_of_twelve() =>
        Assert.Equal(12, Homes.Model("covid", "baseline").Run().Outcome("all", "r0"), 0.005);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Exposed_staff_progress_on_the_disease_s_clock_unless_frozen(bool frozen)
    {
        var model = Homes.Model("covid", "baseline", "method=ode", "r0_label=null", "beta=0", $"quirks.frozen_outside={frozen}", "days=11");

        // Frozen staff progress only in the third of their time that they spend on site.
        Assert.Equal(Math.Exp(-10 * 0.2 / (frozen ? 3 : 1)), model.Run().Series("exposed", "care-staff")[10], frozen ? 0.02 : 1e-8);
    }

    [Fact]
    public void Share_of_ill_residents_who_die_is_the_case_fatality()
    {
        var run = Homes.Model("influenza", "baseline", "method=ode", "days=400").Run();

        Assert.Equal(0.03, run.Residents("deaths") / run.Residents("symptomatic"), 1e-6);
    }

    [Fact]
    public void Ward_and_intensive_care_take_their_shares_of_competing_rates()
    {
        var run = Homes.Model("covid", "baseline", "method=ode", "days=400").Run();
        var (admitted, leavingWard) = (200 * 0.667 * 0.04 / (0.04 + (1.0 / 14)), 0.08 + (1.0 / 12) + (0.15 / 11));
        var critical = admitted * 0.08 / leavingWard;

        Assert.Equal(admitted, run.Residents("hospitalized"), 0.01);
        Assert.Equal(critical, run.Residents("icu"), 0.01);
        Assert.Equal((admitted * 0.15 / 11 / leavingWard) + (critical * 0.03 / (0.03 + (1.0 / 13))), run.Residents("deaths"), 0.01);
    }

    [Fact]
    public void Staff_keep_changing_shifts_after_the_infection_is_over()
    {
        var runs = Homes.Model(
            "true-r0", "category-5", "r0=0", "days=60", "initial={ staff: { symptomatic: 30 } }", "disease.symptomatic_days=0.25")
                .Repeat(60);

        // All are well within about two days, when only a third of them are on site. In the long run half are.
        Runs.AssertMean(15, runs.Select(run => run.Outcome("care-staff", "recovered_on_site")));
    }

    /// <summary>Table S1 of Nuño and others (2008), from 100 runs a cell.</summary>
    [Theory]
    [InlineData("baseline", 1.4, 0.93, 0.90)]
    [InlineData("category-1-2", 2, 0.61, 0.17)]
    [InlineData("category-3-4", 2.8, 0.86, 0.55)]
    [InlineData("category-5", 2.8, 0.06, 0)]
    public void Influenza_study_gives_the_published_chances(string plan, double label, double introduction, double outbreak)
    {
        var runs = Homes.Model("influenza", plan, $"r0_label={label}").Repeat(150);

        Assert.Equal(introduction, runs.Average(run => run.Residents("introduction")), 0.15);
        Assert.Equal(outbreak, runs.Average(run => run.Residents("outbreak")), 0.15);
    }

    /// <summary>Tables 2 and 4 of the 2020 paper's supplement, which are rounded to whole people.</summary>
    [Theory]
    [InlineData("baseline", 2, 190, 48, 10, 28)]
    [InlineData("category-1-2", 2, 57, 15, 3, 28)]
    [InlineData("category-3-4", 4, 105, 27, 6, 43)]
    [InlineData("category-5", 4, 86, 21, 4, 43)]
    public void Covid_study_gives_the_published_means_at_high_isolation(
        string plan, double label, int size, int hospitalized, int deaths, int staff)
    {
        var runs = Homes.Model("covid", plan, $"r0_label={label}", "isolation=0.9").Repeat(40);

        foreach (var (name, published) in new[] { ("epidemic_size", size), ("hospitalized", hospitalized), ("deaths", deaths),
            ("staff", staff) })
        {
            Runs.AssertMean(published, runs.Select(run => ReferenceCase.Read(run, name)), slack: 0.5);
        }
    }

    [Theory]
    [InlineData(1.3)]
    [InlineData(2.3)]
    [InlineData(3.3)]
    public void Home_isolation_lets_in_the_mean_share_without_symptoms(double days)
    {
        const string Plan = "scenarios.category-5.plan";
        var model = Homes.Model("influenza", "category-5", $"{Plan}.exposed_entry=null", $"{Plan}.home_isolation_days={days}");

        Assert.Equal(1.9 * (Math.Exp(-days / 1.9) - Math.Exp(-4 / 1.9)) / (4 - days), model.Settings.Plan.ExposedEntry, 3e-4);
    }

    [Theory]
    [InlineData("gamma")]
    [InlineData("log-normal")]
    public void Fixed_incubation_hides_those_infected_too_late_to_show_it(string family) =>
        Assert.Equal(0.4, Incubation.Read(Runs.Yaml($"{family}: {{ mean: 2, sd: 0.02 }}"), onset: 1).UnnoticedAfter(1, daysOff: 3.5), 1e-6);

    [Fact]
    public void Poisson_peak_is_the_highest_count_at_any_step()
    {
        var model = Homes.Model("covid", "baseline", "days=40");
        var course = new PoissonSimulation(model.Flows.Table, model.Flows.Forces, 0.01, RandomKey.FromSeed(1).With(1).With("care-home"));
        var (step, height) = Enumerable.Range(0, 4001).Select(step =>
        {
            course.AdvanceTo(step / 100.0);
            return course[model.Flows.Residents.Symptomatic];
        }).Index().MaxBy(each => each.Item);

        var run = model.Run();
        Assert.Equal((height, step / 100.0), (run.Residents("peak_symptomatic"), run.Residents("peak_symptomatic_day")));
    }
}
