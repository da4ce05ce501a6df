namespace AgentEpi.Results;

/// <summary>A run's counts for each day and group: new infections, and the people in each state.</summary>
internal sealed class DailyCounts(int days, IReadOnlyList<string> groups, IReadOnlyList<string> states)
{
    public const int NewInfections = 0;

    /// <summary>The column of the first state, which is <c>susceptible</c>.</summary>
    public const int FirstState = 1;

    private readonly double[] values = new double[checked(days * groups.Count * (states.Count + FirstState))];

    /// <summary>The names that no state may have, since <c>daily.csv</c> uses them.</summary>
    public static IReadOnlyList<string> FixedColumns { get; } = ["scenario", "replicate", "day", "group", "new_infections"];

    public int Days => days;

    public IReadOnlyList<string> Groups => groups;

    public IReadOnlyList<string> Columns { get; } = ["new_infections", .. states];

    /// <summary>Every value, by day, then group, then column.</summary>
    public Span<double> Values => values;

    /// <summary>One value for each of <see cref="Columns"/>.</summary>
    public Span<double> this[int day, int group] => values.AsSpan(((day * groups.Count) + group) * Columns.Count, Columns.Count);

    /// <summary>A group's people in some states, day by day. States are counted from 0, which is <c>susceptible</c>.</summary>
    public double[] Series(int group, Func<int, bool> includes)
    {
        var series = new double[days];
        foreach (var state in Enumerable.Range(0, states.Count).Where(includes))
        {
            for (var day = 0; day < days; day++)
            {
                series[day] += this[day, group][FirstState + state];
            }
        }

        return series;
    }

    public ResultTable ToTable() => new("daily", ["day", "group", .. Columns], Rows());

    private IEnumerable<Cell[]> Rows() =>
        from day in Enumerable.Range(0, days)
        from index in Enumerable.Range(0, groups.Count)
        select (Cell[])[day, groups[index], .. this[day, index]];
}
