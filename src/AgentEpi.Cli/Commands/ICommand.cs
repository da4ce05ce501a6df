using System.CommandLine;

namespace AgentEpi.Cli.Commands;

/// <summary>One command of <c>agentepi</c>.</summary>
internal interface ICommand
{
    Command Definition { get; }

    /// <summary>Command lines for the help, without the leading <c>agentepi</c>.</summary>
    IReadOnlyList<string> Examples { get; }

    /// <summary>Returns when done, and throws otherwise.</summary>
    void Execute(ParseResult parsed, CancellationToken cancellation);
}
