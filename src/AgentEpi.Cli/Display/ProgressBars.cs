using AgentEpi.Studies;
using Spectre.Console;

namespace AgentEpi.Cli.Display;

/// <summary>One bar for each stage, with the time left.</summary>
internal sealed class ProgressBars(ProgressContext context) : IProgress<StudyProgress>
{
    private readonly Dictionary<string, ProgressTask> bars = [];

    public void Report(StudyProgress value)
    {
        lock (bars)
        {
            if (!bars.TryGetValue(value.Stage, out var bar))
            {
                bars[value.Stage] = bar = context.AddTask(Markup.Escape(value.Stage), maxValue: 1);
            }

            bar.Value = value.ShareDone;
        }
    }
}
