using System.CommandLine;
using AgentEpi.Cli.Display;
using AgentEpi.Files;
using AgentEpi.Studies;

namespace AgentEpi.Cli.Commands;

/// <summary><c>agentepi run</c></summary>
internal sealed class RunCommand : ICommand
{
    private readonly StudyFlags flags = new();
    private readonly Option<bool> infections = new("--infections") { Description = "Also write infections.csv: who infected whom, where and when." };
    private readonly Option<bool> noOde = new("--no-ode") { Description = "Skip the ODE approximations that the study asks for." };
    private readonly Terminal terminal;

    public RunCommand(Terminal terminal)
    {
        this.terminal = terminal;
        Definition = flags.AddTo(new Command("run", "Run a study and write its results."));
        Definition.Add(infections);
        Definition.Add(noOde);
    }

    public Command Definition { get; }

    public IReadOnlyList<string> Examples { get; } =
    [
        "run config/quickstart.yaml",
        "run config/washington-dc.yaml --scenario none --scenario healthy-60 --replicates 10",
        "run config/washington-dc.yaml --scale 0.1 --set disease.transmissibility=4.4e-5 --out results/faster",
    ];

    public void Execute(ParseResult parsed, CancellationToken cancellation)
    {
        var study = Study.Load(flags.File(parsed), flags.StudyOptions(parsed, parsed.GetValue(infections), parsed.GetValue(noOde)));
        var results = terminal.WithProgress(study.Inputs, progress => study.Run(flags.Output(parsed), flags.RunOptions(parsed, progress), cancellation));
        RunSummary.Show(results, terminal);
        ComparisonSummary.Show(results, terminal);
        InterventionCosts.Show(results, terminal);
        OdeSummary.Show(results, terminal);
        terminal.Say($"Results are in {Location.Shorten(results.Folder)}");
    }
}
