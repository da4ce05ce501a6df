using AgentEpi.Files;
using AgentEpi.Studies;
using AgentEpi.Studies.TestingPlans;
using AgentEpi.Tests.Compartments.CareHomes;
using MathNet.Numerics.Integration;

namespace AgentEpi.Tests.Studies;

public sealed class CareHomeStudyTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("r0=2", "give \"r0\" or \"r0_label\", not both")]
    [InlineData("r0_label=null", "give \"r0\"")]
    [InlineData("isolation=50", "For 50%, write 0.5")]
    [InlineData("staff_on_site=84", "staff_on_site")]
    [InlineData("quirks.frozen=true", "unknown key \"frozen\"")]
    [InlineData("usual.visit_hours=0.25", "step_days: 0.001")]
    [InlineData("disease.case_fatality=1", "below 1")]
    [InlineData("tests.Sofia=0", "above 0")]
    [InlineData("scale=0.5", "no population to scale")]
    [InlineData("scenarios.baseline.set.method=ode", "share \"method\"")]
    [InlineData("scenarios.baseline.plan.home_isolation_days=5", "longer than the 4 days off")]
    [InlineData("scenarios.baseline.plan.days_off=4", "Give that too")]
    [InlineData("scenarios.category-5.plan.home_isolation_days=2", "in place of \"exposed_entry\"")]
    [InlineData("scenarios.category-5.plan.visit_hours=2", "no visits")]
    public void Bad_settings_are_refused_with_their_cause(string change, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<InputException>(() => Homes.Model("covid", "baseline", change)).Message, StringComparison.Ordinal);

    [Fact]
    public void Equations_run_once_and_the_results_list_the_plans_and_tests()
    {
        var results =
            Study.Load(Homes.File("covid"), new() { Overrides = ["method=ode", "r0_label=2", "isolation=0.9"] }).Run(scratch["out"]);

        Assert.Equal([1], results.Outcome("category-5", "care-resident", "outbreak"));
        Assert.Equal(["", "", "", "R0 leaves out the visitors off site"], results.Rows("plans").Select(row => row["note"]));
        Assert.Equal(["FALSE", "TRUE", "FALSE", "FALSE"], results.Rows("tests").TakeLast(4).Select(row => row["reachable"]));
    }

    [Fact]
    public void One_setting_extends_the_2008_precautions_to_the_asymptomatic()
    {
        Assert.Equal(1, Homes.Model("influenza", "category-1-2").Settings.Plan.Asymptomatic.OnSite);
        Assert.Equal(0.5, Homes.Model("influenza", "category-1-2", "asymptomatic_precautions=true").Settings.Plan.Asymptomatic.OnSite);
    }

    [Fact]
    public void Testing_plan_finds_the_lowest_rate_that_meets_the_target_and_the_tests_for_it()
    {
        string[] changes = ["method=ode", "r0_label=4"];
        var need = Plan(0.8, changes);
        double At(double isolation) =>
            Homes.Model("covid", "category-5", [.. changes, $"isolation={isolation}"]).Run().Residents("infections") / 200;

        Assert.InRange(0.8, At(need.Isolation), At(need.Isolation - 0.001));
        var rows = File.ReadAllLines(scratch["out/testing_plan.csv"]).Select(line => line.Split(',')).ToDictionary(row => row[2]);
        Assert.Equal(283 * need.Isolation / 0.916, double.Parse(rows["LumiraDx"][5], null), 1e-9);
        Assert.Equal(["", "FALSE"], rows["BD Veritor"][5..]);
    }

    [Fact]
    public void Testing_plan_tells_a_target_met_already_from_one_out_of_reach_and_guards_its_folder()
    {
        string[] changes = ["method=ode", "r0_label=2", "days=60"];

        Assert.Equal(0, Plan(1, changes).Isolation);
        Assert.Contains("--force", Assert.Throws<InputException>(() => Plan(0.5, changes)).Message, StringComparison.Ordinal);
        Directory.Delete(scratch["out"], recursive: true);
        Assert.False(Plan(0.5, [.. changes, "scenarios.category-5.plan.symptomatic_transmission=1"]).IsReachable);
    }

    /// <summary>The first-order index by quadrature, which has no sampling error. The 2020 paper reports "over 0.70".</summary>
    [Theory]
    [InlineData("category-1-2")]
    [InlineData("category-3-4")]
    [InlineData("category-5")]
    public void Isolation_explains_three_quarters_of_the_variance_on_day_27(string plan)
    {
        var (isolations, labels) = (new GaussLegendreRule(0, 0.9, 8), new GaussLegendreRule(2, 4, 5));
        var recovered = Array.ConvertAll(isolations.Abscissas, isolation => Array.ConvertAll(labels.Abscissas, label =>
            Homes.Model("sobol", plan, "days=27", $"isolation={isolation}", $"r0_label={label}").Run().Residents("recovered")));
        var given = Array.ConvertAll(recovered, row => Mean(labels, row));
        var squaredMean = Math.Pow(Mean(isolations, given), 2);

        var index = (Mean(isolations, given.Select(mean => mean * mean)) - squaredMean)
            / (Mean(isolations, recovered.Select(row => Mean(labels, row.Select(value => value * value)))) - squaredMean);

        TestContext.Current.TestOutputHelper!.WriteLine($"{plan}: {index:0.000}");
        Assert.InRange(index, 0.72, 0.78);

        static double Mean(GaussLegendreRule rule, IEnumerable<double> values) =>
            values.Zip(rule.Weights, (value, weight) => value * weight).Sum() / rule.Weights.Sum();
    }

    private IsolationNeed Plan(double target, string[] changes) => new TestingPlanRun(
        Homes.File("covid"), new() { Scenarios = ["category-5"], Overrides = changes }, target).Run(scratch["out"], new()).Needs.Single();
}
