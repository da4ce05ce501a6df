using AgentEpi.Compartments.CareHomes;
using AgentEpi.Files;
using AgentEpi.Results;
using AgentEpi.Studies.Calibration;
using MathNet.Numerics.Statistics;

namespace AgentEpi.Studies.TestingPlans;

/// <summary>
/// Finds the isolation rate that a target attack rate needs in each scenario of a care-home study, and the testing that gives it.
/// </summary>
internal sealed class TestingPlanRun
{
    /// <summary>Rates are found to one part in this many, rounded up.</summary>
    private const int Resolution = 1000;

    private static readonly string[] Files = [TestingPlanRecord.FileName, "isolation_needed.csv", "testing_plan.csv"];

    private readonly Study study;
    private readonly double target;
    private readonly bool countsRecovered;
    private long runs;

    /// <param name="target">The highest mean share of residents infected.</param>
    /// <param name="countsRecovered">Whether to count only those who have recovered by the end, as the 2020 paper does.</param>
    public TestingPlanRun(string path, StudyOptions options, double target, bool countsRecovered = false)
    {
        var inputs = new InputFiles();
        var root = StudyFile.Read(path, options, inputs);
        if (ModelKind.Of(root) != CareHomeStudy.Kind)
        {
            throw (root["model"] ?? root).Error("a testing plan needs \"model: care-home\". See config/care-home-true-r0.yaml.");
        }

        if (root["tests"] is null || root.Required("tests").Entries().Count == 0)
        {
            throw root.Error("list the tests and their sensitivities under \"tests\", as in --set 'tests={ BinaxNOW: 0.851 }'.");
        }

        foreach (var change in options.Overrides.Where(change => change.Split('=')[0].Trim() == "isolation"))
        {
            throw new Location($"--set {change}").Error("the isolation rate is what this command finds. Remove this flag.");
        }

        foreach (var axis in new Sweep(root).Axes.Where(axis => axis.Keys.All(key => key.Split('.')[^1] == "isolation")))
        {
            root = root.With(["sweep"], FreeStudy.Without(root.Required("sweep"), axis.Name));
        }

        (study, this.target, this.countsRecovered) = (new(root, options, inputs), target, countsRecovered);
        study.Sweep.CheckNames([.. NeedColumns.Union(AntigenTest.Columns)]);
    }

    public InputFiles Inputs => study.Inputs;

    private static string[] NeedColumns =>
        ["r0_plan", "target", "attack_rate_without_isolation", "isolation", "attack_rate", "standard_error", "reachable"];

    /// <summary>If it throws, the folder is as it was.</summary>
    public (TestingPlanRecord Record, List<IsolationNeed> Needs) Run(
        string path, RunOptions options, CancellationToken cancellation = default)
    {
        using var folder = new RecordedFolder(path, options.Force, Files);
        var counted = countsRecovered ? "recovered" : "infected";
        var hash = folder.Guard(study, $"{Numbers.Format(target)} {counted}");
        var workspace = new Workspace(Inputs, options, cancellation);
        var progress = workspace.Stage("Search");
        progress.Report(0);
        List<IsolationNeed> needs = [];
        for (var point = 0; point < study.Plan.Sweep.Count; point++)
        {
            foreach (var scenario in study.SelectedAt(point))
            {
                var home = ((CareHomeModel)scenario.Prepare(workspace)).Settings;
                needs.Add(Search([.. study.Plan.Sweep.CellsOf(point)], scenario.Name, home, workspace));
                progress.Report((double)needs.Count / study.Plan.Sweep.Count / study.Scenarios.Count);
            }
        }

        var record = new TestingPlanRecord
        {
            Name = study.Name,
            Model = study.Kind.Name,
            Command = options.Command,
            StudyHash = hash,
            Seed = study.Seed,
            Replicates = study.Replicates,
            Runs = runs,
            Warnings = Inputs.Warnings,
            Inputs = Inputs.Hashes,
            TargetAttackRate = target,
            Counted = counted,
            Scenarios = study.Scenarios,
            Sweep = [.. study.Plan.Sweep.Names],
        };
        folder.Commit(record, Tables(needs), cancellation);
        return (record, needs);
    }

    /// <summary>Bisects, keeping a rate that misses the target below and one that meets it above.</summary>
    private IsolationNeed Search(Cell[] point, string scenario, CareHomeSettings home, Workspace workspace)
    {
        CareHomeModel At(double parts) =>
            new(home with { Plan = home.Plan with { Isolation = parts / Resolution } }, study.Days, study.Seed);

        var (unaided, low) = (AttackRate(At(0), workspace), 0);
        var (high, best) = unaided.Mean <= target ? (0, unaided) : (Resolution, AttackRate(At(Resolution), workspace));
        while (best.Mean <= target && high - low > 1)
        {
            var middle = (low + high) / 2;
            var trial = AttackRate(At(middle), workspace);
            (low, high, best) = trial.Mean <= target ? (low, middle, trial) : (middle, high, best);
        }

        var isolation = best.Mean <= target ? (double)high / Resolution : double.NaN;
        return new(point, scenario, home, At(0).R0, unaided.Mean, isolation, best.Mean, best.Error);
    }

    private (double Mean, double Error) AttackRate(CareHomeModel model, Workspace workspace)
    {
        var results = InOrder.Run(Enumerable.Range(1, study.Replicates), model.Run, workspace.Options.Threads, workspace.Cancellation);
        var (mean, deviation) = results.Select(each => countsRecovered
            ? each.Result.Outcome(CareHomeRun.Residents, "recovered") / model.Settings.Residents.Total
            : each.Result.Outcome(CareHomeRun.Residents, "attack_rate")).MeanStandardDeviation();
        runs += study.Replicates;
        return (mean, deviation / Math.Sqrt(study.Replicates));
    }

    private ResultTable[] Tables(List<IsolationNeed> needs) =>
    [
        new("isolation_needed", [.. study.Plan.Sweep.Names, "scenario", .. NeedColumns], needs.Select(need => (Cell[])
        [
            .. need.Point, need.Scenario, need.R0, target, need.WithoutIsolation, need.Isolation, need.AttackRate, need.StandardError,
            Cell.Of(need.IsReachable),
        ])),
        new("testing_plan", [.. study.Plan.Sweep.Names, "scenario", "isolation", .. AntigenTest.Columns],
            from need in needs
            from test in need.Home.Tests
            select (Cell[])[.. need.Point, need.Scenario, need.Isolation, .. test.Cells(need.Isolation, need.Home.PeopleToTest)]),
    ];
}
