namespace AgentEpi.Results;

/// <summary>Rows for one file of results. A run's rows get their scenario and replicate when they are written.</summary>
/// <param name="Name">The file's name without its ending.</param>
/// <param name="Rows">May be lazy, and gives the same rows each time it is read.</param>
internal sealed record ResultTable(string Name, IReadOnlyList<string> Columns, IEnumerable<Cell[]> Rows);
