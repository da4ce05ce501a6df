using AgentEpi.Files;

namespace AgentEpi.Contacts.Graphs;

/// <summary>How often each whole number occurs.</summary>
internal sealed class Histogram
{
    private readonly Dictionary<int, long> counts = [];

    public Histogram(params IEnumerable<int> values)
    {
        foreach (var value in values)
        {
            Add(value);
        }
    }

    public long Count => counts.Values.Sum();

    /// <summary>Null when there are no values.</summary>
    public double? Mean => counts.Count == 0 ? null : (double)counts.Sum(each => each.Key * each.Value) / Count;

    /// <summary>0 when there are no values.</summary>
    public int Largest => counts.Keys.DefaultIfEmpty().Max();

    public long this[int value] => counts.GetValueOrDefault(value);

    /// <summary>Writes a row for each value that occurs in any of the histograms, with a column for each.</summary>
    public static void Write(string path, string valueColumn, params (string Column, Histogram Counts)[] histograms)
    {
        using var table = new TableWriter(path, [valueColumn, .. histograms.Select(each => each.Column)]);
        foreach (var value in histograms.SelectMany(each => each.Counts.counts.Keys).Distinct().Order())
        {
            histograms.Aggregate(table.Cell(value), (row, each) => row.Cell(each.Counts[value])).EndRow();
        }
    }

    public void Add(int value) => counts[value] = this[value] + 1;
}
