namespace AgentEpi.Reports.Content;

/// <summary>How one named thing looks wherever it appears.</summary>
/// <param name="Pattern">0, 1 or 2: a solid line or circle, a dashed line or diamond, a dotted line or square.</param>
internal sealed record Style(string Name, string Color, int Pattern = 0)
{
    /// <summary>Whether its switch starts off.</summary>
    public bool Off { get; init; }
}

/// <summary>
/// Colors from the schemes of Okabe and Ito and of Paul Tol, made for color-blind readers. No scheme keeps more than about eight apart,
/// so later ones differ in pattern too.
/// </summary>
internal static class Palette
{
    public const string Ink = "#22262b";
    public const string Gray = "#8a9099";
    public const string Accent = "#35618f";
    public const int Distinct = 8;

    private static readonly string[] Colors =
    [
        Ink, "#e69f00", "#d55e00", "#56b4e9", "#0072b2", "#009e73", "#332288", "#cc79a7",
        "#999933", "#882255", "#44aa99", "#aa4499", "#117733", "#8c6d31", "#6699cc", "#777777",
    ];

    /// <summary>From least to most, ever darker.</summary>
    public static IReadOnlyList<string> Shades { get; } = ["#fbf7ef", "#f6d8a8", "#e89b63", "#bf5440", "#6b1f38"];

    public static Style At(int index, string name) => new(name, Colors[index % Colors.Length], index / Distinct % 3);

    /// <summary>For things other than scenarios, such as kinds of people. Black is kept for baselines and observations.</summary>
    public static Style Other(int index, string name) => index switch
    {
        0 => new(name, Accent),
        1 => new(name, "#ddaa33"),
        2 => new(name, "#bb5566"),
        3 => new(name, "#44aa99"),
        4 => new(name, "#88ccee"),
        5 => new(name, "#882255"),
        6 => new(name, "#999933"),
        _ => At(index, name),
    };

    /// <param name="share">From 0 to 1.</param>
    public static string Shade(double share)
    {
        var position = Math.Clamp(share, 0, 1) * (Shades.Count - 1);
        var step = Math.Min((int)position, Shades.Count - 2);
        var (from, to) = (Convert.FromHexString(Shades[step][1..]), Convert.FromHexString(Shades[step + 1][1..]));
        return "#" + Convert.ToHexStringLower([.. from.Zip(to, (low, high) => (byte)Math.Round(low + ((high - low) * (position - step))))]);
    }
}
