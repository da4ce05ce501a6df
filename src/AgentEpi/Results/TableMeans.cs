namespace AgentEpi.Results;

/// <summary>Averages the numbers of tables that have the same rows in every replicate.</summary>
internal sealed class TableMeans
{
    private readonly OrderedDictionary<string, (IReadOnlyList<string> Columns, List<Cell[]> Sums)> tables = [];
    private int runs;

    public void Add(IEnumerable<ResultTable> ofOneRun)
    {
        runs++;
        foreach (var table in ofOneRun)
        {
            tables[table.Name] = (table.Columns, tables.TryGetValue(table.Name, out var earlier)
                ? [.. earlier.Sums.Zip(table.Rows, (sums, row) =>
                    sums.Zip(row, (sum, cell) => sum with { Number = sum.Number + cell.Number }).ToArray())]
                : [.. table.Rows]);
        }
    }

    /// <summary>The means of the runs added since the last call.</summary>
    public List<ResultTable> Take()
    {
        List<ResultTable> means =
        [
            .. tables.Select(table => new ResultTable(
                table.Key, table.Value.Columns, [.. table.Value.Sums.Select(
                    row => Array.ConvertAll(row, sum => sum with { Number = sum.Number / runs }))])),
        ];
        tables.Clear();
        runs = 0;
        return means;
    }
}
