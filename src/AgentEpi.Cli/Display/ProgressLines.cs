using System.Diagnostics;
using AgentEpi.Studies;

namespace AgentEpi.Cli.Display;

/// <summary>Progress for a log file: a line when a stage starts, and then one every so often with the time left.</summary>
internal sealed class ProgressLines(Terminal terminal) : IProgress<StudyProgress>
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(15);

    private readonly Dictionary<string, (Stopwatch Clock, TimeSpan LastLine)> stages = [];

    public void Report(StudyProgress value)
    {
        lock (stages)
        {
            if (!stages.TryGetValue(value.Stage, out var stage))
            {
                stages[value.Stage] = (Stopwatch.StartNew(), TimeSpan.Zero);
                terminal.Say($"{value.Stage}...");
            }
            else if (stage.Clock.Elapsed - stage.LastLine >= Interval && value.ShareDone is > 0 and < 1)
            {
                stages[value.Stage] = (stage.Clock, stage.Clock.Elapsed);
                var left = TimeSpan.FromSeconds(Math.Min(1e8, stage.Clock.Elapsed.TotalSeconds * (1 - value.ShareDone) / value.ShareDone));
                terminal.Say($"{value.Stage}: {100 * value.ShareDone:0}%, {(int)left.TotalHours}:{left:mm\\:ss} left");
            }
        }
    }
}
