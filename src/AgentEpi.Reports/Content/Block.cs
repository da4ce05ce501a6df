namespace AgentEpi.Reports.Content;

/// <summary>A part of a section.</summary>
internal abstract record Block;

internal sealed record Bullets(string Title, IReadOnlyList<string> Items) : Block;

internal sealed record Command(string Title, string Text) : Block;

/// <param name="NameColumns">The leading columns that hold text. The others hold numbers, and are aligned right.</param>
internal sealed record Table(string Caption, IReadOnlyList<string> Header, IReadOnlyList<string[]> Rows, int NameColumns = 1) : Block
{
    public const int MostRows = 250;

    /// <summary>Whether it stays closed until the reader asks for it. By default, only those under a figure do.</summary>
    public bool? Folded { get; init; }
}
