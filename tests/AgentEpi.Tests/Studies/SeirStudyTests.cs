using System.Globalization;
using System.Text.Json.Nodes;
using AgentEpi.Files;
using AgentEpi.Results;
using AgentEpi.Studies;
using MathNet.Numerics;

namespace AgentEpi.Tests.Studies;

public sealed class SeirStudyTests : IDisposable
{
    private const double Onset = 1 / 1.2, Recovery = 1 / 4.1, Turnover = 0.2;

    /// <summary>The days that an infected transient can expect to be infectious before leaving.</summary>
    private const double TransientDays = Onset / ((Onset + Turnover) * (Recovery + Turnover));

    private const string Text = """
        model: seir
        days: 120
        seir:
          latent_days: 1.2
          infectious_days: 4.1
          groups:
            - { name: residents, people: 4130000, initial_infectious: 50 }
            - { name: transients, people: 50000, mean_stay_days: 5 }
          beta: [[0.3, 0.01], [0.8, 1.0]]
        """;

    private static readonly string[] Town =
        ["seir.groups=[{ name: town, people: 10000, initial_infectious: 10 }]", "seir.beta=[[0.5]]", "days=600"];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Two_groups_have_the_closed_form_of_R0_and_its_components()
    {
        var result = Run();
        var (resident, transient, competing) = (0.3 / Recovery, TransientDays, 0.01 * 0.8 * TransientDays / Recovery);

        Assert.Equal(resident, result.Outcome("all", "r0_resident"), 1e-10);
        Assert.Equal(transient, result.Outcome("all", "r0_transient"), 1e-10);
        Assert.Equal(transient, result.Outcome("transients", "r0_within"), 1e-10);
        Assert.Equal(competing, result.Outcome("all", "r0_competing"), 1e-10);
        Assert.Equal((resident + transient + Math.Sqrt(Math.Pow(resident - transient, 2) + (4 * competing))) / 2,
            result.Outcome("all", "r0"), 1e-10);
    }

    [Fact]
    public void Three_groups_have_the_components_of_equation_22_and_the_largest_root_of_their_cubic()
    {
        var result = RunOf(Study.Load(Repository.File("config/ode/three-groups.yaml")));
        var (rr, rt, tr) = (0.115 / Recovery, 0.1737 / Recovery, 0.2526 * TransientDays);
        var (rrRt, rtTr) = (0.0274 * 0.1268 / (Recovery * Recovery), 0.0655 * 1.0857 * TransientDays / Recovery);
        var root = FindRoots.OfFunction(x => ((x - rr) * (x - rt) * (x - tr)) - (rrRt * (x - tr)) - (rtTr * (x - rr)), 1, 3, 1e-12);

        Assert.Equal(root, result.Outcome("all", "r0"), 1e-10);
        Assert.Equal([rr, rrRt, 0, rrRt, rt, rtTr, 0, rtTr, tr], Rows(result, "reproduction").Select(row => row[4].Number),
            (a, b) => Math.Abs(a - b) < 1e-10);

        // From SciPy's DOP853 at a relative tolerance of 1e-12.
        Assert.Equal(23889.589, result.Daily[120, 2][3], 0.01);
        Assert.Equal(163585.45, result.Outcome("tr", "infections"), 0.01);
    }

    [Theory]
    [InlineData("1.2")]
    [InlineData("1e-9")]
    public void One_group_ends_at_the_final_size_even_when_stiff(string latentDays)
    {
        var result = Run([.. Town, $"seir.latent_days={latentDays}"]);
        var share = FindRoots.OfFunction(infected => 1 - infected - (0.999 * Math.Exp(-0.5 * 4.1 * infected)), 0.1, 1, 1e-13);

        Assert.Equal(share, result.Outcome("town", "attack_rate"), 1e-8);
        Assert.Equal((10000 * share) - 10, Enumerable.Range(0, 600).Sum(day => result.Daily[day, 0][DailyCounts.NewInfections]), 1e-4);
        Assert.Equal(["P1 unstable", "P2 stable"], Points(result));
        Assert.Equal(10000 * share, Rows(result, "equilibria")[1][7].Number, 1e-4);
    }

    [Fact]
    public void Enormous_beta_infects_everyone_on_the_first_day()
    {
        var result = Run([.. Town, "seir.beta=[[1e12]]"]);
        Assert.Equal(9990, result.Daily[0, 0][DailyCounts.NewInfections], 1e-5);
    }

    [Fact]
    public void First_cases_are_not_transmissions_and_each_new_transient_counts_as_a_person()
    {
        var result = Run("seir.beta=[[0, 0], [0, 0]]");

        Assert.Equal([0, 4129950, 0, 50, 0], result.Daily[0, 1].ToArray());
        Assert.Equal((0, 50, 0), (result.Outcome("all", "infections"), result.Outcome("all", "seeded"), result.Outcome("all", "r0")));
        Assert.Equal(50000 * (1 + (120 / 5)), result.Outcome("transients", "people"), 1e-3);
        Assert.Equal(50 / 4130000.0, result.Outcome("all", "resident_attack_rate"));
        Assert.Equal(["P1 stable", "P2 stable"], Points(result));
    }

    [Fact]
    public void Endemic_point_has_its_closed_form_and_takes_over_stability_from_P2()
    {
        var result = Run();
        var rows = Rows(result, "equilibria");
        double[] shares = [1 / TransientDays, Turnover / (Onset + Turnover) * (1 - (1 / TransientDays)), Turnover * (TransientDays - 1),
            Recovery * (TransientDays - 1)];

        Assert.Equal(["P1 unstable", "P2 unstable", "P3 stable"], Points(result));
        Assert.Equal(
            (Math.Sqrt(Math.Pow(Onset - Recovery, 2) + (4 * Onset)) - Onset - Recovery - (2 * Turnover)) / 2, rows[2][2].Number, 1e-9);
        Assert.Equal(shares, rows[5][4..].Select(cell => cell.Number / 50000), (a, b) => Math.Abs(a - b) < 1e-10);
    }

    [Fact]
    public void Several_transient_groups_settle_at_the_endemic_point()
    {
        var result = Run(
            "days=900", "seir.groups.1={ name: guests, people: 900, mean_stay_days: 9, initial_exposed: 1 }",
            "seir.beta=[[0.7, 0.2], [0.5, 0.1]]");

        Assert.All([0, 1], group => Assert.Equal(
            result.Daily[899, group + 1][1..].ToArray(), Rows(result, "equilibria")[4 + group][4..].Select(cell => cell.Number), (a, b) =>
                Math.Abs(a - b) < 1e-4));
    }

    [Fact]
    public void Contacts_and_hours_give_beta_by_equation_1()
    {
        var path = scratch.Write("study.yaml", Text.Replace(
            "beta:", "transmissibility: 4e-5\n  hours_per_contact: [[2, 1], [3, 0.5]]\n  contacts_per_person:", StringComparison.Ordinal));
        var rows = Rows(RunOf(Study.Load(path, new() { Overrides = ["seir.groups.2.susceptibility=0.5", "seir.groups.1.infectivity=3"] })),
            "reproduction");

        Assert.Equal(0.01 * (1 - Math.Exp(-60 * 4e-5)), rows[1][2].Number, 1e-15);
        Assert.Equal(0.5 * 3 * 0.8 * (1 - Math.Exp(-180 * 4e-5)), rows[2][2].Number, 1e-15);
    }

    [Theory]
    [InlineData("ode")]
    [InlineData("poisson")]
    public void Period_of_three_days_leaves_the_fourth_as_usual(string method)
    {
        var result = Run($"seir.method={method}", "seir.periods=[{ start: { day: 3 }, days: 3, beta: [[0, 0], [0, 0]] }]", "days=9");

        Assert.Equal([3, 4, 5], Enumerable.Range(0, 9).Where(day => result.Daily[day, 0][DailyCounts.NewInfections] == 0));
        Assert.Equal([1, 3, 3, 0], Rows(result, "periods")[0].Select(cell => cell.Number));
    }

    [Fact]
    public void Trigger_starts_a_period_once_on_the_first_day_that_reaches_it()
    {
        var open = Run();
        var first = Enumerable.Range(0, 120).First(day => open.Daily[day, 2][3] >= 500);
        var result = Run(
            "seir.periods=[{ start: { when: infectious, group: transients, reaches_share: 0.01 }, days: 2, beta: [[0, 0], [0, 0]] }]");

        Assert.Equal([first, first + 1], Enumerable.Range(0, 120).Where(day => result.Daily[day, 0][DailyCounts.NewInfections] == 0));
    }

    [Fact]
    public void Poisson_runs_repeat_on_any_number_of_threads_and_average_near_the_equations()
    {
        string[] large = ["seir.groups.1.initial_infectious=20000", "days=60"];
        var study = Load(new() { Overrides = [.. large, "seir.method=poisson"], Replicates = 12 });
        var (one, two) = (study.Run(scratch["one"], new() { Threads = 1 }), study.Run(scratch["two"], new() { Threads = 2 }));
        var infections = one.Outcome("baseline", "all", "infections");

        Assert.Equal(File.ReadAllText(scratch["one/daily.csv"]), File.ReadAllText(Path.Combine(two.Folder, "daily.csv")));
        Assert.Equal(12, infections.Distinct().Count());
        Assert.Equal(1, infections.Average() / Run(large).Outcome("all", "infections"), 0.01);
    }

    [Theory]
    [InlineData("seir.beta=[[0.3, 0.01], [0.8]]",
        "the row of \"transients\" needs one number for each group (residents, transients), which is 2, but has 1")]
    [InlineData("seir.beta=[[0.3, 0.01]]", "needs one row for each group")]
    [InlineData("seir.beta.1.2=-0.1", "-0.1, in row \"residents\" and column \"transients\", is negative")]
    [InlineData("seir.groups.2.people=0", "the group \"transients\" is empty")]
    [InlineData("seir.groups=[]", "there are no groups")]
    [InlineData("seir.groups.2.name=residents", "is taken")]
    [InlineData("seir.groups.2.name=all", "is taken")]
    [InlineData("seir.groups.2.initial_exposed=50001", "more than its 50000 people")]
    [InlineData("seir.infectious_days=0", "must be above 0 days")]
    [InlineData("seir.contacts_per_person=1", "not both")]
    [InlineData("seir.transmissibility=4e-5", "includes the transmissibility already")]
    [InlineData("seir.step_days=0.1", "choose their own steps")]
    [InlineData("seir.method=poisson;seir.step_days=0.03", "whole number of steps")]
    [InlineData("seir.method=poisson;seir.latent_days=0.01", "Set \"step_days: 0.001\"")]
    [InlineData("seir.method=poisson;seir.groups.1.initial_infectious=0.5", "moves whole people")]
    [InlineData(
        "seir.periods=[{ days: 5, beta: [[0, 0], [0, 0]] }, { start: { day: 4 }, beta: [[0, 0], [0, 0]] }]", "could overlap period 1")]
    [InlineData("seir.periods=[{ start: { when: infections, group: resident, reaches: 1 }, beta: 1 }]", "there is no group \"resident\"")]
    [InlineData("replicates=5", "one replicate")]
    public void Faulty_setting_is_refused_before_any_work(string changes, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<InputException>(() => Load(new() { Overrides = changes.Split(';') })).Message, StringComparison.Ordinal);

    [Fact]
    public void Flags_that_need_agents_are_refused_and_an_idle_seed_is_reported()
    {
        Assert.StartsWith("--scale: ", Assert.Throws<InputException>(() => Load(new() { Scale = 0.1 })).Message, StringComparison.Ordinal);
        Assert.StartsWith("--infections: ", Assert.Throws<InputException>(() => Load(new() { ListsInfections = true })).Message,
            StringComparison.Ordinal);
        Assert.StartsWith("--no-ode: ", Assert.Single(Load(new() { SkipsOde = true }).Inputs.Warnings), StringComparison.Ordinal);
        Assert.Contains("the seed has no effect", Assert.Single(Load(new() { Seed = 2 }).Inputs.Warnings), StringComparison.Ordinal);
    }

    /// <summary>The figures were computed in Python, apart from this code.</summary>
    [Theory]
    [InlineData("three-groups", "closed-throughout", 0.61749403)]
    [InlineData("three-groups", "diagonal-doubled", 1.97956869)]
    [InlineData("five-groups", "none", 2.88425182)]
    [InlineData("five-groups", "healthy-40", 2.05217193)]
    [InlineData("two-groups", "open", 0.903569845)]
    public void Shipped_study_has_its_R0(string study, string scenario, double r0) => Assert.Equal(
        r0, RunOf(Study.Load(Repository.File($"config/ode/{study}.yaml"), new() { Scenarios = [scenario] })).Outcome("all", "r0"), 1e-8);

    [Fact]
    public void Every_reference_solution_is_met_to_one_part_in_a_million()
    {
        var cases = JsonNode.Parse(File.ReadAllText(Repository.Outside("reference/seir.json")))!["cases"]!.AsArray();
        Assert.NotEmpty(cases);
        foreach (var reference in cases)
        {
            string[] keys = ["latent_days", "infectious_days", "groups", "beta"];
            var result = Run(["days=601", .. keys.Select(key => $"seir.{key}={reference![key]!.ToJsonString()}")]);
            Assert.Equal((double)reference!["r0"]!, result.Outcome("all", "r0"), 1e-8);
            foreach (var (time, counts) in reference["people_at_time"]!.AsObject())
            {
                var day = int.Parse(time, CultureInfo.InvariantCulture);
                foreach (var (name, group, expected) in counts!.AsObject()
                    .SelectMany(each => each.Value!.AsArray().Select((value, group) => (each.Key, group + 1, (double)value!))))
                {
                    var actual = name == "infections"
                        ? Enumerable.Range(0, day).Sum(earlier => result.Daily[earlier, group][DailyCounts.NewInfections])
                        : result.Daily[day, group][result.Daily.Columns.ToList().IndexOf(name)];
                    Assert.Equal(expected, actual, Math.Max(0.01, 1e-6 * expected));
                }
            }
        }
    }

    private static RunResult RunOf(Study study) => study.Selected[0].Prepare(new(study.Inputs, new(), default)).Run(1, default);

    private static List<Cell[]> Rows(RunResult result, string table) => [.. result.Details.Single(each => each.Name == table).Rows];

    private static IEnumerable<string> Points(RunResult result) =>
        Rows(result, "equilibria").Select(row => $"{row[0]} {row[1]}").Distinct();

    private Study Load(StudyOptions options) => Study.Load(scratch.Write("study.yaml", Text), options);

    private RunResult Run(params string[] changes) => RunOf(Load(new() { Overrides = changes }));
}
