namespace AgentEpi.Reports.Content;

/// <summary>What to draw, in terms that both plotly.js and OxyPlot can follow.</summary>
internal sealed record Chart(Axis X, Axis Y, IReadOnlyList<Series> Series)
{
    /// <summary>What the shades of a heat map or a map stand for, from its <see cref="Axis.Min"/> to its <see cref="Axis.Max"/>.</summary>
    public Axis? Shade { get; init; }

    /// <summary>Whether both axes are distances, on one scale.</summary>
    public bool IsMap { get; init; }

    public IReadOnlyList<Caption> Captions { get; init; } = [];

    /// <summary>A matrix in shades.</summary>
    /// <param name="x">With labels, as is <paramref name="y"/>.</param>
    /// <param name="value">Takes a row and a column.</param>
    public static Chart Heat(Axis x, Axis y, Axis shade, Func<int, int, double> value)
    {
        var (columns, rows) = (Positions(x.Labels!.Count), Positions(y.Labels!.Count));
        double[] cells = [.. from row in rows from column in columns select value((int)row, (int)column)];
        var top = cells.Where(cell => cell > 0).DefaultIfEmpty(1).Max();
        return new(x, y, [new(Mark.Heat, new("", Palette.Accent), columns, rows) { Z = cells }])
        {
            Shade = shade with { Min = 0, Max = shade.Max ?? top },
        };
    }

    public static double[] Positions(int count) => [.. Enumerable.Range(0, count).Select(index => (double)index)];
}

/// <summary>A name written on a map.</summary>
internal sealed record Caption(string Text, double X, double Y);

/// <param name="Title">With the unit.</param>
/// <param name="Percent">Whether the values are shares, to be shown as percentages.</param>
internal sealed record Axis(string Title, bool Percent = false)
{
    /// <summary>Names for the positions 0, 1, 2 and so on. On a vertical axis they run downward, unless it <see cref="Rises"/>.</summary>
    public IReadOnlyList<string>? Labels { get; init; }

    public bool Rises { get; init; }

    public double? Min { get; init; }

    public double? Max { get; init; }

    /// <summary>Whether it includes zero, and marks it with a line.</summary>
    public bool FromZero { get; init; } = true;

    public static Axis Of(IEnumerable<string> labels, string title = "") => new(title) { Labels = [.. labels], FromZero = false };
}
