using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using AgentEpi.Cli.Commands;

namespace AgentEpi.Cli;

/// <summary>The usual help, followed by examples: a command's own, or the first of each command.</summary>
internal sealed class HelpWithExamples(IEnumerable<ICommand> commands) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var exitCode = new HelpAction().Invoke(parseResult);
        var output = parseResult.InvocationConfiguration.Output;
        var asked = commands.FirstOrDefault(command => command.Definition == parseResult.CommandResult.Command);
        output.WriteLine("Examples:");
        foreach (var example in asked?.Examples ?? commands.Select(command => command.Examples[0]))
        {
            output.WriteLine($"  agentepi {example}");
        }

        return exitCode;
    }
}
