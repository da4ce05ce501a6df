using AgentEpi.Files;

namespace AgentEpi.Results;

/// <summary>One row of a table in a results folder.</summary>
internal sealed class ResultRow(OrderedDictionary<string, int> columns, string[] cells)
{
    public IReadOnlyList<string> Columns => columns.Keys;

    /// <summary>Empty for a blank cell, and for a column that the table lacks.</summary>
    public string this[string column] =>
        columns.TryGetValue(column, out var index) || columns.TryGetValue(Spelling.Header(column), out index) ? cells[index] : "";

    /// <summary>NaN for a blank cell.</summary>
    public double Number(string column) => Numbers.TryParse(this[column], out var number) ? number : double.NaN;
}
