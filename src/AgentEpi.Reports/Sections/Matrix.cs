namespace AgentEpi.Reports.Sections;

/// <summary>A table with a row for each pair of classes, drawn in shades.</summary>
/// <param name="Row">The column that names the class on the vertical axis, and that axis's title. Likewise the other two.</param>
internal sealed record Matrix((string Column, string Title) Row, (string Column, string Title) Across, (string Column, string Title) Value)
{
    public const int MostClasses = 60;

    public static Matrix Mixing { get; } =
        new(("group", "A person in"), ("other_group", "meets people in"), ("contacts_per_person", "Contacts a person a day"));

    /// <summary>Pairs that are not listed are zero. Classes past <see cref="MostClasses"/> are left out, and the summary says so.</summary>
    /// <param name="describe">Words for the largest cell, from its row, its column and its value.</param>
    /// <param name="order">The classes, where the rows do not bring them in order.</param>
    public View View(
        IEnumerable<string> order, IEnumerable<Line> rows, Func<string, string, double, string> describe, params (string, string)[] choices)
    {
        OrderedDictionary<string, int> classes = new(order.Select(KeyValuePair.Create));
        Dictionary<(int, int), double> cells = [];
        var (top, topRow, topColumn) = (0.0, "", "");
        var all = rows.Select(row => (Row: row[Row.Column], Column: row[Across.Column], Value: row.Number(Value.Column)));
        foreach (var (row, column, value) in all)
        {
            classes.TryAdd(row, classes.Count);
            classes.TryAdd(column, classes.Count);
            (top, topRow, topColumn) = value > top ? (value, row, column) : (top, topRow, topColumn);
            if (classes[row] < MostClasses && classes[column] < MostClasses)
            {
                cells[(classes[row], classes[column])] = value;
            }
        }

        var labels = classes.Keys.Take(MostClasses).ToList();
        var chart = Chart.Heat(
            Axis.Of(labels, Across.Title), Axis.Of(labels, Row.Title), new(Value.Title),
            (row, column) => cells.GetValueOrDefault((row, column)));
        return new(
            describe(Quoted(topRow), Quoted(topColumn), top)
                + (classes.Count > MostClasses ? $" The first {MostClasses} of {classes.Count:N0} groups are shown." : ""),
            top > 0 ? chart : chart with { Series = [] },
            choices);
    }

    public static string MostContacts(string group, string other, double contacts) =>
        $"Mixing is strongest from {group} to {other}: {Number(contacts)} contacts a person a day.";
}
