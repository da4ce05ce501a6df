using System.CommandLine;
using AgentEpi.Files;
using AgentEpi.Studies;

namespace AgentEpi.Cli.Commands;

/// <summary>The flags of the commands that run a study's scenarios, wholly or in part.</summary>
internal sealed class RunFlags
{
    private readonly Option<bool> infections = new("--infections")
    {
        Description = "Also write infections.csv: who infected whom, where and when.",
    };
    private readonly Option<bool> noOde = new("--no-ode") { Description = "Skip the ODE approximations that the study asks for." };
    private readonly Option<string> format = new("--format")
    {
        Description = "With parquet, every table is written in that format too.",
        HelpName = "csv|parquet",
    };

    public StudyFlags Study { get; } = new();

    public Command AddTo(Command command)
    {
        Study.AddTo(command).Add(infections);
        command.Add(noOde);
        command.Add(format);
        return command;
    }

    public Study Load(ParseResult parsed) =>
        Studies.Study.Load(Study.File(parsed), Study.StudyOptions(
            parsed, parsed.GetValue(infections), parsed.GetValue(noOde),
            Setting.Of(new Location("--format"), parsed.GetValue(format) ?? "csv").Keyword("csv", "parquet") == "parquet"));
}
