using System.CommandLine;
using AgentEpi.Cli.Display;
using AgentEpi.Compartments.CareHomes;
using AgentEpi.Files;
using AgentEpi.Studies.TestingPlans;

namespace AgentEpi.Cli.Commands;

/// <summary><c>agentepi testing-plan</c></summary>
internal sealed class TestingPlanCommand : ICommand
{
    private readonly StudyFlags flags = new();
    private readonly Option<double?> target =
        Flags.Number("--attack-rate", "SHARE", "The most residents infected, as a share from 0 to 1.", 0, 1);
    private readonly Option<bool> recovered =
        new("--count-recovered") { Description = "Count only residents who have recovered, as the 2020 paper does." };
    private readonly Terminal terminal;

    public TestingPlanCommand(Terminal terminal)
    {
        (this.terminal, target.Required) = (terminal, true);
        const string Purpose = "Find the isolation and the tests a day that hold a care home to a target attack rate.";
        Definition = flags.AddTo(new Command("testing-plan", Purpose) { target, recovered });
    }

    public Command Definition { get; }

    public IReadOnlyList<string> Examples { get; } =
    [
        "testing-plan config/care-home-true-r0.yaml --attack-rate 0.1 --set r0=3",
        "testing-plan config/care-home-covid.yaml --attack-rate 0.8 --count-recovered --set r0_label=4 --set method=ode",
    ];

    public void Execute(ParseResult parsed, CancellationToken cancellation)
    {
        var run =
            new TestingPlanRun(flags.File(parsed), flags.StudyOptions(parsed), parsed.GetValue(target)!.Value, parsed.GetValue(recovered));
        var folder = flags.Output(parsed, "-testing-plan");
        var (record, needs) =
            terminal.WithProgress(run.Inputs, progress => run.Run(folder, flags.RunOptions(parsed, progress), cancellation));
        var names = needs.SelectMany(need => need.Home.Tests, (_, test) => test.Name).Distinct().ToList();
        terminal.Table(
            $"{record.Name}: at most {record.TargetAttackRate:0.#%} of residents {record.Counted}"
            + (record.Replicates == 1 ? "" : $", on average over {record.Replicates:N0} replicates"),
            [.. record.Sweep, "scenario", "true R0", "without isolation", "isolation needed", .. names],
            needs.Select(need => (string[])
            [
                .. need.Point.Select(value => value.ToString()),
                need.Scenario,
                $"{need.R0:0.00}",
                $"{need.WithoutIsolation:0.0%}",
                need.IsReachable ? $"{need.Isolation:0.0%}" : $"100% leaves {need.AttackRate:0.0%}",
                .. names.Select(name => need.Home.Tests.FirstOrDefault(test => test.Name == name) is { } test ? Show(test, need) : ""),
            ]),
            nameColumns: record.Sweep.Count + 1);
        terminal.Print("For each test: the share of residents' and staff's days to test, and the tests a day, rounded up.");
        if (needs.Exists(need => need.IsReachable && !need.Home.Tests.All(test => test.Reaches(need.Isolation))))
        {
            terminal.Print("A test cannot reach an isolation rate above its sensitivity, even if everyone takes it every day.");
        }

        terminal.Say($"Results are in {Location.Shorten(Path.GetFullPath(folder))}");
    }

    private static string Show(AntigenTest test, IsolationNeed need) => test.Reaches(need.Isolation)
        ? $"{test.ShareOfPersonDays(need.Isolation):0%}, {Math.Ceiling(test.ShareOfPersonDays(need.Isolation) * need.Home.PeopleToTest):N0}"
        : "cannot reach";
}
