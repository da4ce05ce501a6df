namespace AgentEpi.Files;

/// <summary>One row of a table, with no spaces around its cells.</summary>
/// <param name="Line">The line on which it starts, from 1.</param>
/// <param name="Fault">Why the cells cannot be trusted. It is no error yet, since the row may be only a title.</param>
internal readonly record struct Row(string[] Cells, int Line, string? Fault = null)
{
    public int Filled => Cells.Count(cell => cell.Length > 0);

    /// <summary>Empty past the row's end.</summary>
    public string this[int position] => (uint)position < Cells.Length ? Cells[position] : "";

    /// <summary>Whether a cell is empty, or is how R, pandas, Excel or a database spells a missing value.</summary>
    public static bool IsBlank(string cell) =>
        cell is "" or "NA" or "<NA>" or "N/A" or "n/a" or "#N/A" or "NaN" or "nan" or "null" or "NULL";
}
