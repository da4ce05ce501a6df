namespace AgentEpi.Reports.Content;

internal enum Mark
{
    /// <summary>With a band from Low to High.</summary>
    Line,

    /// <summary>Stacked on the areas before it.</summary>
    Area,

    /// <summary>With whiskers from Low to High: sideways where the vertical axis has labels, and upright otherwise.</summary>
    Points,

    /// <summary>Small and pale, for many.</summary>
    Dots,

    /// <summary>Of length X, in the row Y.</summary>
    Bars,

    /// <summary>Of height Y, side by side with other columns.</summary>
    Columns,

    /// <summary>Stretches from Low to High, in a strip below the chart. Z is 1 for a solid one and 0 for a pale one.</summary>
    Spells,

    /// <summary>Z holds a row of cells for each Y.</summary>
    Heat,

    /// <summary>A filled outline. NaN ends a ring.</summary>
    Shape,
}

/// <summary>Marks of one kind and one style. NaN is a gap.</summary>
internal sealed record Series(Mark Mark, Style Style, double[] X, double[] Y)
{
    public double[]? Low { get; init; }

    public double[]? High { get; init; }

    public double[]? Z { get; init; }

    /// <summary>What to say of each point under the pointer.</summary>
    public string[]? Notes { get; init; }

    public bool Hollow { get; init; }

    /// <summary>Whether the legend has a switch for it.</summary>
    public bool Keyed { get; init; } = true;

    public int Size => X.Length + Y.Length + (2 * (Low?.Length ?? 0)) + (Z?.Length ?? 0) + (4 * (Notes?.Length ?? 0));
}
