namespace AgentEpi.Reports.Content;

/// <summary>A chart with switches. Its first view is the one shown at first, and the one written as SVG.</summary>
internal sealed record Figure : Block
{
    private const int MostNumbers = 300_000;
    private const int MostViews = 200;

    /// <param name="name">Names the SVG file, so it is never the user's text.</param>
    /// <param name="views">The most useful first. Those that would make the page too heavy are never computed.</param>
    public Figure(string name, string title, params IEnumerable<View> views)
    {
        (Name, Title) = (name, title);
        var numbers = 0;
        foreach (var view in views.Where(view => view.Chart.Series.Count > 0))
        {
            if (IsAbridged = numbers > MostNumbers || Views.Count == MostViews)
            {
                break;
            }

            numbers += view.Chart.Series.Sum(series => series.Size);
            Views.Add(view);
        }
    }

    public string Name { get; }

    public string Title { get; init; }

    public List<View> Views { get; } = [];

    public bool IsAbridged { get; }

    /// <summary>How to read it, and the table that it comes from.</summary>
    public string Note { get; init; } = "";

    /// <summary>Each switch that has a choice to offer.</summary>
    public IEnumerable<IGrouping<string, string>> Switches =>
        Views.SelectMany(view => view.Choices).Distinct().GroupBy(each => each.Switch, each => each.Value).Where(each => each.Count() > 1);
}

/// <summary>What a figure shows at one setting of its switches.</summary>
/// <param name="Summary">The chart in words.</param>
internal sealed record View(string Summary, Chart Chart, params (string Switch, string Value)[] Choices)
{
    public Table? Numbers { get; init; }
}
