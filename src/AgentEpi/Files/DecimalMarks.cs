namespace AgentEpi.Files;

/// <summary>Decides whether 1,234 and 1.234 are over a thousand or under two, by the cells that can be read in only one way.</summary>
/// <param name="sample">The first rows of data.</param>
/// <param name="allRows">Reads all rows of data again. It is called at most once, and not for a plain file.</param>
/// <param name="positions">The cells of a row that may hold numbers.</param>
internal sealed class DecimalMarks(DecimalMark usual, List<Row> sample, Func<IEnumerable<Row>> allRows, int[] positions)
{
    private readonly bool looksPlain = usual == DecimalMark.Point && !InFile(Survey(sample, positions)).HasFlag(DecimalMark.Comma);
    private Dictionary<int, DecimalMark>? columns;

    /// <summary>
    /// The mark of the cell's column, or else of the whole table, or else of its format. Unknown when the cells disagree.
    /// </summary>
    public DecimalMark For(string cell, int position)
    {
        if (looksPlain && !cell.Contains(',', StringComparison.Ordinal))
        {
            return DecimalMark.Point;
        }

        columns ??= Survey(allRows(), positions);
        var marks = columns.GetValueOrDefault(position) is not DecimalMark.Unknown and var own ? own : InFile(columns);
        return marks switch
        {
            DecimalMark.Unknown => usual,
            DecimalMark.Point or DecimalMark.Comma => marks,
            _ => DecimalMark.Unknown,
        };
    }

    private static DecimalMark InFile(Dictionary<int, DecimalMark> columns) =>
        columns.Values.Aggregate(DecimalMark.Unknown, (all, marks) => all | marks);

    private static Dictionary<int, DecimalMark> Survey(IEnumerable<Row> rows, int[] positions)
    {
        var columns = positions.ToDictionary(position => position, _ => DecimalMark.Unknown);
        foreach (var row in rows)
        {
            foreach (var position in positions)
            {
                columns[position] |= NumberSpelling.Evidence(row[position]);
            }
        }

        return columns;
    }
}
