using System.CommandLine;
using AgentEpi.Cli.Bundled;
using AgentEpi.Cli.Display;
using AgentEpi.Files;

namespace AgentEpi.Cli.Commands;

/// <summary><c>agentepi init</c></summary>
internal sealed class InitCommand : ICommand
{
    private readonly Argument<string> folder = new("folder") { Description = "The folder for the new study." };
    private readonly Option<string> from = new("--from")
    {
        Description = "What to start from. The default is city.",
        HelpName = "city|care-home|ode",
    };
    private readonly Terminal terminal;

    public InitCommand(Terminal terminal)
    {
        this.terminal = terminal;
        Definition = new Command("init", "Start a study of your own, with every file that it needs.") { folder, from };
    }

    public Command Definition { get; }

    public IReadOnlyList<string> Examples { get; } = ["init my-study", "init my-care-home --from care-home",
        "init my-equations --from ode"];

    public void Execute(ParseResult parsed, CancellationToken cancellation)
    {
        var name = Setting.Of(new Location("--from"), parsed.GetValue(from) ?? Starter.All[0].Name)
            .Keyword([.. Starter.All.Select(each => each.Name)]);
        var path = parsed.GetRequiredValue(folder);
        var files = Starter.All.Single(starter => starter.Name == name).WriteTo(path);
        terminal.Say($"Wrote {files} files. Edit {Path.Combine(path, Starter.StudyName)}, or run it as it is:");
        terminal.Say($"  agentepi run {Flags.Quote(Path.Combine(path, Starter.StudyName))}");
    }
}
