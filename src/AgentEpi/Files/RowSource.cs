namespace AgentEpi.Files;

/// <summary>
/// The rows of a table as text, titles and header included. A file format needs only one of these for <see cref="TableReader"/>.
/// </summary>
internal abstract class RowSource : IDisposable
{
    /// <summary>What the format itself says about numbers.</summary>
    public abstract DecimalMark UsualMark { get; }

    /// <summary>The next row that is not blank, or null at the end.</summary>
    public abstract Row? Next();

    public abstract void Dispose();

    /// <summary>All the rows that are left.</summary>
    public IEnumerable<Row> Rest()
    {
        while (Next() is { } row)
        {
            yield return row;
        }
    }
}
