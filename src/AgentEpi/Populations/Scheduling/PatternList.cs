using AgentEpi.Files;

namespace AgentEpi.Populations.Scheduling;

/// <summary>Numbers the distinct patterns of days in a population. Number 0 is every day.</summary>
internal sealed class PatternList
{
    private readonly OrderedDictionary<DayPattern, int> dayAfter = new() { [DayPattern.EveryDay] = 0 };

    public PatternList(IEnumerable<DayPattern>? patterns = null)
    {
        foreach (var pattern in patterns ?? [])
        {
            IndexOf(pattern);
        }
    }

    public DayPattern this[int index] => dayAfter.GetAt(index).Key;

    public ushort IndexOf(DayPattern pattern)
    {
        dayAfter.TryAdd(pattern, -1, out var index);
        return index < Limits.DayPatterns
            ? (ushort)index
            : throw new InputException($"The population has over {Limits.DayPatterns:N0} different patterns of days, which is the limit.");
    }

    /// <summary>The pattern of the days on which a visit that runs past midnight ends.</summary>
    public ushort DayAfter(ushort index)
    {
        if (dayAfter.GetAt(index).Value < 0)
        {
            dayAfter.SetAt(index, IndexOf(this[index].DayAfter));
        }

        return (ushort)dayAfter.GetAt(index).Value;
    }

    public DayPattern[] ToArray() => [.. dayAfter.Keys];
}
