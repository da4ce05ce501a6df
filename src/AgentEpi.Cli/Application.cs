using System.CommandLine;
using System.CommandLine.Help;
using AgentEpi.Cli.Commands;
using AgentEpi.Cli.Display;
using AgentEpi.Files;
using Microsoft.Extensions.Hosting;

namespace AgentEpi.Cli;

/// <summary>Parses the command line, runs the command, and turns its end into an exit code.</summary>
internal sealed class Application(IEnumerable<ICommand> commands, Terminal terminal, IHostApplicationLifetime lifetime)
{
    private const int Done = 0;
    private const int Failed = 1;
    private const int BadInput = 2;

    public int Run(string[] arguments)
    {
        var root = new Command("agentepi", "Simulates epidemics in synthetic cities, and compares interventions.")
        {
            new HelpOption { Action = new HelpWithExamples(commands) },
            new VersionOption(),
        };
        foreach (var command in commands)
        {
            command.Definition.SetAction(parsed => Execute(command, parsed));
            root.Add(command.Definition);
        }

        // A leading @ is a part of a name here, and not a file of further arguments.
        var parsed = root.Parse(arguments.Length == 0 ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is not System.CommandLine.Invocation.ParseErrorAction)
        {
            return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }

        terminal.Error(Explain(parsed));
        return BadInput;
    }

    private static string Explain(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var known = command.Subcommands.Select(each => each.Name).Concat(command.Options.Select(option => option.Name));
        var unknown = parsed.Tokens.Where(
            token => token.Type == System.CommandLine.Parsing.TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal))
            .Select(token => token.Value).Concat(parsed.UnmatchedTokens).FirstOrDefault();
        var cause = unknown is null
            ? string.Join(' ', parsed.Errors.Select(error => error.Message))
            : $"\"{unknown}\" is not known here. {Spelling.Suggest(unknown, known)}";
        return $"{cause} See: agentepi {(command.Subcommands.Count > 0 ? "" : command.Name + " ")}--help";
    }

    private int Execute(ICommand command, ParseResult parsed)
    {
        // The host turns Ctrl+C and SIGTERM into this token.
        var cancellation = lifetime.ApplicationStopping;
        try
        {
            command.Execute(parsed, cancellation);
            return Done;
        }
        catch (Exception fault)
        {
            var (exitCode, message) = (fault is AggregateException many ? many.Flatten().InnerExceptions[0] : fault) switch
            {
                InputException input => (BadInput, input.Message),
                OperationCanceledException => (Failed,
                    "stopped before the end. Earlier results are untouched, and \"run\" goes on from its last finished replicate."),
                OutOfMemoryException => (Failed, "the machine ran out of memory. Try fewer --threads or a smaller --scale."),
                IOException or UnauthorizedAccessException => (Failed, fault.Message),
                var other => (Failed, $"this is a fault in AgentEpi {Product.Version}; please report it with these lines.\n{other}"),
            };
            terminal.Error(message);
            return exitCode;
        }
    }
}
