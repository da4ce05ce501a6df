using AgentEpi.Files;
using AgentEpi.Populations.Scheduling;

namespace AgentEpi.Populations.Storage;

/// <summary>The optional <c>days</c> column of visits or contacts. Each distinct text is parsed once.</summary>
internal sealed class PatternColumn(TableReader table, PatternList patterns, InputFiles inputs)
{
    private readonly Dictionary<string, ushort> seen = [];
    private readonly int column = table.OptionalColumn("days");

    public static string Text(DayPattern pattern) => pattern == DayPattern.EveryDay ? "" : pattern.Text;

    /// <summary>The number of the current row's pattern.</summary>
    public ushort Read()
    {
        var text = table.OptionalText(column) ?? "";
        if (!seen.TryGetValue(text, out var index))
        {
            var pattern = DayPattern.Parse(text, table.At(column));
            seen[text] = index = patterns.IndexOf(pattern);
            if (pattern.IsNever)
            {
                inputs.Warn(table.At(column), $"the pattern \"{text}\" has no Y, so rows with it never happen.");
            }
            else if (pattern == DayPattern.EveryDay && text.Length is > 1 and < 7)
            {
                inputs.Warn(
                    table.At(column), $"the pattern \"{text}\" repeats, and so means every day. For Monday to Friday, write YYYYYNN.");
            }
        }

        return index;
    }
}
