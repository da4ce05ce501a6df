namespace AgentEpi.Reports.Content;

/// <summary>All that a report says. Every string in it is plain text, which the page and the figures escape.</summary>
/// <param name="Scope">What was run, in a line.</param>
/// <param name="Lead">The main finding.</param>
internal sealed record Story(string Title, string Scope, string Lead, IReadOnlyList<Finding> Findings, IReadOnlyList<Section> Sections)
{
    /// <summary>Those with something to show.</summary>
    public IReadOnlyList<Section> Sections { get; private init; } = [.. Sections.Where(section => section.Blocks.Count > 0)];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IEnumerable<Figure> Figures => Sections.SelectMany(section => section.Blocks).OfType<Figure>();

    /// <summary>For a folder that two commands wrote to.</summary>
    public Story FollowedBy(Story next) => this with
    {
        Findings = [.. Findings, new(next.Lead) { Heading = next.Scope }, .. next.Findings],
        Sections = [.. Sections.UnionBy(next.Sections, section => section.Title)],
        Warnings = [.. Warnings.Union(next.Warnings)],
    };
}

/// <summary>A sentence or two, which may start with the name of a scenario in its color.</summary>
internal sealed record Finding(string Text, Style? Subject = null)
{
    /// <summary>Shared by the findings that belong together.</summary>
    public string Heading { get; init; } = "";
}

internal sealed class Section(string title, params IEnumerable<Block?> blocks)
{
    public string Title => title;

    public IReadOnlyList<Block> Blocks { get; } =
        [.. blocks.OfType<Block>().Where(block => block is not (Figure { Views: [] } or Table { Rows: [] }))];

    /// <summary>With words added to the title of each figure and table, so that an SVG file carries them too.</summary>
    public Section Qualified(string words) => new(Title, Blocks.Select(block => block switch
    {
        Figure figure => figure with { Title = figure.Title + words },
        Table table => table with { Caption = table.Caption.TrimEnd('.') + words },
        _ => block,
    }));
}
