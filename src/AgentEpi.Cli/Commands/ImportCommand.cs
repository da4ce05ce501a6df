using System.CommandLine;
using AgentEpi.Cli.Display;
using AgentEpi.Files;
using AgentEpi.Synthesis.Imports;

namespace AgentEpi.Cli.Commands;

/// <summary><c>agentepi import</c></summary>
internal sealed class ImportCommand : ICommand
{
    private readonly Argument<string> format = new("format") { Description = "fred, visits, epihiper or edges." };
    private readonly Argument<string> source = new("folder") { Description = "The folder that holds the files." };
    private readonly Option<string> schedules = new("--schedules")
    {
        Description = "For fred: a YAML file of your own schedules and places.",
        HelpName = "FILE",
    };

    private readonly Option<double?> capacity = Flags.Number(
        "--room-capacity", "N", $"For visits: the most people in a room; {VisitsImport.UsualRoomCapacity} by default.", 1,
        Limits.VisitsToRoom, whole: true);

    private readonly PopulationOutput output;

    public ImportCommand(Terminal terminal)
    {
        output = new(terminal);
        Definition = new("import", "Turn another simulator's population or network into one that runs here.")
        {
            format, source, schedules, capacity,
        };
        output.AddFlagsTo(Definition);
    }

    public Command Definition { get; }

    public IReadOnlyList<string> Examples { get; } =
    [
        "import fred 42003 --out allegheny",
        "import visits small-city --room-capacity 40 --tables --out city",
        "import epihiper utopia --out network",
    ];

    public void Execute(ParseResult parsed, CancellationToken cancellation)
    {
        var kind = Setting.Of(new Location("import"), parsed.GetRequiredValue(format)).Keyword("fred", "visits", "epihiper", "edges");
        foreach (var (flag, only) in ((Option, string)[])[(schedules, "fred"), (capacity, "visits")])
        {
            if (parsed.GetResult(flag) is not null && kind != only)
            {
                throw new Location(flag.Name).Error($"this is only for \"import {only}\". Leave it out.");
            }
        }

        var folder = parsed.GetRequiredValue(source);
        if (!Directory.Exists(folder))
        {
            throw new Location(folder)
                .Error(File.Exists(folder) ? "this is a file. Name the folder that holds it." : "there is no such folder.");
        }

        if (Path.GetRelativePath(folder, output.Folder(parsed)) == ".")
        {
            throw new Location("--out").Error("this is the folder to be imported, whose files could be overwritten. Choose another.");
        }

        output.Make(parsed, (inputs, _) => kind switch
        {
            "fred" => FredImport.Read(folder, parsed.GetValue(schedules), inputs, cancellation),
            "visits" =>
                new VisitsImport(folder, inputs).Read((int?)parsed.GetValue(capacity) ?? VisitsImport.UsualRoomCapacity, cancellation),
            "epihiper" => EpiHiperImport.Read(folder, inputs, cancellation),
            _ => EdgeListImport.Read(folder, inputs, cancellation),
        }, cancellation);
    }
}
