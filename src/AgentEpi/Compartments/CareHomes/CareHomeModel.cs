using AgentEpi.Results;
using AgentEpi.Sampling;

namespace AgentEpi.Compartments.CareHomes;

/// <summary>One scenario of <c>model: care-home</c>, ready to run.</summary>
internal sealed class CareHomeModel : IModel
{
    private readonly int days;
    private readonly RandomKey key;
    private readonly Lazy<double> r0;

    public CareHomeModel(CareHomeSettings settings, int days, long seed)
    {
        (Flows, this.days, key) = (new(settings), days, RandomKey.FromSeed(seed));
        r0 = new(Flows.R0);
        People = new OrderedDictionary<string, double>
        {
            [CareHomeRun.Residents] = settings.Residents.Total,
            [CareHomeRun.Staff] = settings.Staff.Total,
            [CareHomeRun.Visitors] = settings.Visitors.Total,
            [CareHomeRun.Community] = settings.Community.Total,
        };
    }

    public CareHomeFlows Flows { get; }

    public CareHomeSettings Settings => Flows.Settings;

    /// <summary>The true R0 of the home and its town under this plan.</summary>
    public double R0 => r0.Value;

    public IReadOnlyDictionary<string, double> People { get; }

    public bool IsRandom => Settings.StepDays is not null;

    public RunResult Run(int replicate, CancellationToken cancellation)
    {
        var run = new CareHomeRun(Flows, days, key.With(replicate).With("care-home"));
        for (var day = 0; day < days; day++)
        {
            run.Live(day, cancellation);
        }

        // The tables follow from the settings alone, so further replicates would repeat them.
        return new(run.Daily, [new(Outcome.Everyone, "r0", R0), .. run.Outcomes()], replicate == 1 ? [.. Tables()] : []);
    }

    private IEnumerable<ResultTable> Tables()
    {
        var (plan, note) = (Settings.Plan, Flows.R0LeavesOutVisitors ? "R0 leaves out the visitors off site" : "");
        yield return new(
            "plans",
            ["beta", "r0_usual", "r0_plan", "isolated_share", "exposed_entry", "mean_staff_on_site", "mean_visitors_on_site", "note"],
            [[Settings.Beta, Settings.UsualR0(), R0, plan.Isolation, plan.ExposedEntry, Flows.StaffAtEquilibrium,
                Flows.VisitorsAtEquilibrium, note]]);
        if (Settings.Tests.Count > 0)
        {
            yield return new(
                "tests", AntigenTest.Columns, Settings.Tests.Select(test => test.Cells(plan.Isolation, Settings.PeopleToTest)));
        }
    }
}
