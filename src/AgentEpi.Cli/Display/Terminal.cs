using AgentEpi.Files;
using AgentEpi.Studies;
using Spectre.Console;

namespace AgentEpi.Cli.Display;

/// <summary>
/// All that the user sees. Summaries go to standard output; progress and messages to standard error. No text is read as markup.
/// </summary>
internal sealed class Terminal
{
    private readonly IAnsiConsole output = Open(Console.Out, Console.IsOutputRedirected);
    private readonly IAnsiConsole messages = Open(Console.Error, Console.IsErrorRedirected);

    /// <summary>A line on standard error. It is never wrapped, so that a path in it can be copied.</summary>
    public void Say(string message) => messages.Profile.Out.Writer.WriteLine(Harmless(message));

    /// <summary>A line of the summary.</summary>
    public void Print(string line) => output.Profile.Out.Writer.WriteLine(Harmless(line));

    public void Warn(string message) => Labeled("warning: ", Color.Yellow, message);

    public void Error(string message) => Labeled("error: ", Color.Red, message);

    /// <summary>Draws a table whose leading columns hold names, and whose others are aligned right.</summary>
    public void Table(string title, IReadOnlyList<string> header, IEnumerable<IReadOnlyList<string>> rows, int nameColumns = 1)
    {
        var table = new Table().RoundedBorder().BorderColor(Color.Grey);
        foreach (var (index, name) in header.Index())
        {
            table.AddColumn(new TableColumn(new Text(Harmless(name), new Style(decoration: Decoration.Bold)))
            {
                Alignment = index < nameColumns ? Justify.Left : Justify.Right,
            });
        }

        foreach (var row in rows)
        {
            table.AddRow(row.Select(cell => new Text(Harmless(cell))));
        }

        Print(title);
        output.Write(table);
    }

    /// <summary>
    /// Does some work under progress bars, or plain lines in a log, and then shows the warnings that its input gave rise to.
    /// </summary>
    public T WithProgress<T>(InputFiles inputs, Func<IProgress<StudyProgress>, T> work)
    {
        try
        {
            return Console.IsErrorRedirected || !messages.Profile.Capabilities.Ansi
                ? work(new ProgressLines(this))
                : messages.Progress()
                    .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
                    .Start(context => work(new ProgressBars(context)));
        }
        finally
        {
            foreach (var warning in inputs.Warnings)
            {
                Warn(warning);
            }
        }
    }

    private static IAnsiConsole Open(TextWriter writer, bool redirected)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = redirected ? AnsiSupport.No : AnsiSupport.Detect,
            ColorSystem = redirected ? ColorSystemSupport.NoColors : ColorSystemSupport.Detect,
            Interactive = redirected ? InteractionSupport.No : InteractionSupport.Yes,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        console.Profile.Width = redirected || console.Profile.Width <= 0 ? 200 : console.Profile.Width;
        return console;
    }

    /// <summary>A name in a file must not be able to send escape codes to the terminal.</summary>
    private static string Harmless(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) && letter != '\n' ? '?' : letter));

    private void Labeled(string label, Color color, string message)
    {
        messages.Write(new Text(label, new Style(color, decoration: Decoration.Bold)));
        Say(message);
    }
}
