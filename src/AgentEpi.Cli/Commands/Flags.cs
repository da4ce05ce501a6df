using System.CommandLine;
using AgentEpi.Files;

namespace AgentEpi.Cli.Commands;

/// <summary>Makes flags that read numbers in the same way, and with the same messages, as study files do.</summary>
internal static class Flags
{
    public static Option<double?> Number(string name, string value, string description, double min, double max, bool whole = false) =>
        new(name)
        {
            Description = description,
            HelpName = value,
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                if ((Numbers.TryParse(text, out var number)
                    ? Numbers.RangeFault(number, min, max, whole)
                    : $"\"{text}\" is not a number.") is { } fault)
                {
                    result.AddError($"{name}: {fault}");
                }

                return number;
            },
        };

    public static Option<double?> Scale() => Number("--scale", "F", "Make the recipe's city F times its size.", 1e-6, 100);

    public static Option<string> Out(string description, bool required = false)
    {
        var option = new Option<string>("--out") { Description = description, HelpName = "DIR", Required = required };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: "" }])
            {
                result.AddError("--out: give a folder.");
            }
        });
        return option;
    }

    /// <summary>The command as it was typed, quoted for a POSIX shell.</summary>
    public static string CommandLine(ParseResult parsed) =>
        string.Join(' ', parsed.Tokens.Select(token => Quote(token.Value)).Prepend("agentepi"));

    public static string Quote(string word) =>
        word.Length > 0 && word.All(letter => char.IsAsciiLetterOrDigit(letter) || "-_./=:,+".Contains(letter, StringComparison.Ordinal))
        ? word
        : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
