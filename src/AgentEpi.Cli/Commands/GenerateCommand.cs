using System.CommandLine;
using AgentEpi.Cli.Display;
using AgentEpi.Synthesis;

namespace AgentEpi.Cli.Commands;

/// <summary><c>agentepi generate</c></summary>
internal sealed class GenerateCommand : ICommand
{
    private readonly Argument<string> source = new("population") { Description = "A recipe or its folder; or a population to convert." };
    private readonly Option<double?> scale = Flags.Scale();
    private readonly PopulationOutput output;

    public GenerateCommand(Terminal terminal)
    {
        output = new(terminal);
        Definition = new Command("generate", "Generate a population and store it, to share or to inspect.") { source, scale };
        output.AddFlagsTo(Definition);
    }

    public Command Definition { get; }

    public IReadOnlyList<string> Examples { get; } =
    [
        "generate populations/washington-dc --out washington",
        "generate populations/washington-dc --scale 0.01 --tables --out small-washington",
    ];

    public void Execute(ParseResult parsed, CancellationToken cancellation) => output.Make(
        parsed,
        (inputs, progress) => PopulationSource.Load(
            parsed.GetRequiredValue(source), parsed.GetValue(scale) ?? 1, inputs, PopulationCache.Default, progress, cancellation),
        cancellation);
}
