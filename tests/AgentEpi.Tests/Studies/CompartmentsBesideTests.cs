using AgentEpi.Compartments.CareHomes;
using AgentEpi.Files;
using AgentEpi.Sampling;
using AgentEpi.Studies;
using AgentEpi.Synthesis.CareHomes;

namespace AgentEpi.Tests.Studies;

public class CompartmentsBesideTests(ITestOutputHelper output)
{
    private static readonly string Shipped = Repository.File("config/care-home-agents.yaml");

    /// <summary>
    /// The town is one room, and so is the home but for the staff room. A room's dose grows with its people, so each gets beta over its
    /// mean number of them. Nothing is fitted.
    /// </summary>
    [Theory]
    [InlineData(1.5)]
    [InlineData(2)]
    [InlineData(3)]
    public void Flattened_agents_agree_with_the_compartments_within_five_points(double r0)
    {
        const int Town = 2000, Days = 300, Replicates = 100;
        const double OnSite = (83 * 40 / 168.0) + (40 * 2 / 168.0);
        var shipped = new InputFiles().Yaml(Shipped).Required("compartments");
        var settings = CareHomeSettings.Read(
            shipped.With(["r0"], Runs.Yaml(Numbers.Format(r0))).With(["community"], Runs.Yaml($"{Town - 123 - 20}"))
                .With(["step_days"], Runs.Yaml("0.02")),
            plan: null);
        var town = Runs.Tables(
            "person_id" + string.Concat(Enumerable.Range(0, Town).Select(person => $" | {person}")),
            "place_id,type | town,home",
            "person_id,place_id,start,end" + string.Concat(Enumerable.Range(0, Town).Select(person => $" | {person},town,00:00,24:00")));
        var flat = Runs.Yaml("{ count: 1, residents: 200, staff: 83, care_hours: 2.3, wing_size: 200, bedroom_size: 200, day: [] }");
        var disease = File.ReadAllLines(Repository.File("config/diseases/covid-19-care-home.yaml")).SkipWhile(line => line != "states:");
        var agents = Runs.Model(
            CareHomePlan.Read(flat, null, new(), 1, RandomKey.FromSeed(1)).AddTo(town, default),
            $$"""
            days: {{Days}}
            initial: [{ count: 20, who: { role: { not: [care-resident, care-staff, care-visitor] } } }]
            disease:
              transmissibility: {{Numbers.Format(settings.Beta / 1440 / (200 + OnSite))}}
              {{string.Join("\n  ", disease)}}
            """,
            "interventions: [{ type: reduce-transmission, where: { type: home }, "
            + $"infectivity: {Numbers.Format((200 + OnSite) / (Town - OnSite))} }}]");

        var (first, second) = (agents.Repeat(Replicates), new CareHomeModel(settings, Days, 1).Repeat(Replicates));
        foreach (var group in (string[])["care-resident", "care-staff", "all"])
        {
            var ours = Runs.MeanAndError(first.Select(run => run.Outcome(group, "attack_rate")));
            var theirs = Runs.MeanAndError(second.Select(run => run.Outcome(group, "attack_rate")));
            output.WriteLine(
                $"R0 {r0}, {group}: agents {ours.Mean:P1} ± {ours.Error:P1}, compartments {theirs.Mean:P1} ± {theirs.Error:P1}");
            Assert.InRange(ours.Mean - theirs.Mean, -0.05, 0.05);
        }
    }

    [Fact]
    public void Shipped_study_gives_both_models_and_each_scenario_its_roster_of_the_same_staff()
    {
        using var scratch = new Scratch();
        var options = new StudyOptions { Replicates = 2, Scenarios = ["baseline", "category-5"], Overrides = ["days=20"] };
        var results = Study.Load(Shipped, options).Run(scratch["out"], new RunOptions { Cache = new(scratch["cache"]) });

        Assert.Equal(
            [200, 83, 40],
            ((string[])["resident", "staff", "visitor"]).Select(role => results.Outcome("baseline", $"care-{role}", "people")[0]));
        var rosters = results.Rows("roster").ToLookup(row => row["scenario"]);
        Assert.Equal(
            rosters["baseline"].Select(row => row["person_id"]).Order(), rosters["category-5"].Select(row => row["person_id"]).Order());
        Assert.Equal(["40", "42"], rosters.Select(roster => roster.Select(row => row["hours_a_week"]).Distinct().Single()));
        var names = results.Rows("outcomes").Where(row => row["group"] == "care-resident").Select(row => row["outcome"]);
        var beside = results.Rows("compartment_outcomes").Where(row => row["group"] == "care-resident").Select(row => row["outcome"]);
        string[] shared =
        [
            "introduction", "outbreak", "infections", "recovered", "hospitalized", "icu", "deaths",
            "peak_symptomatic", "peak_symptomatic_day",
        ];
        Assert.Empty(shared.Except(names.Intersect(beside)));
    }
}
