namespace AgentEpi.Reports.Content;

/// <summary>An outcome, with its name and unit in words.</summary>
/// <param name="Noun">Follows "the".</param>
/// <param name="Unit">Empty for a share or a plain number.</param>
internal sealed record Quantity(string Outcome, string Noun, string Unit = "", bool IsShare = false)
{
    /// <summary>The outcomes that a report draws, the most telling first.</summary>
    public static IReadOnlyList<Quantity> Known { get; } =
    [
        new("attack_rate", "attack rate", IsShare: true),
        new("introduction", "chance of an introduction", IsShare: true),
        new("outbreak", "chance of an outbreak", IsShare: true),
        new("outbreak_given_introduction", "chance of an outbreak once introduced", IsShare: true),
        new("infections", "number of infections", "infections"),
        new("peak_infectious", "number infectious at the peak", "people"),
        new("peak_day", "day of the peak", "days"),
        new("hospitalized", "number hospitalized", "people"),
        new("deaths", "number of deaths", "deaths"),
        new("r0", "reproduction number R0"),
        new("resident_attack_rate", "residents' attack rate", IsShare: true),
        new("transient_attack_rate", "transients' attack rate", IsShare: true),
    ];

    public string Title => Capital(Noun);

    public Axis Axis => new(Title, IsShare);

    public string ChangeUnit => IsShare ? "percentage points" : Unit;

    /// <summary>Turns a difference into its <see cref="ChangeUnit"/>.</summary>
    public double ChangeScale => IsShare ? 100 : 1;

    public static Quantity Of(string outcome) => Known.FirstOrDefault(known => known.Outcome == outcome) ?? new(outcome, Plain(outcome));

    /// <summary>With its group, unless the noun says already whom it is about.</summary>
    public string Among(string group) =>
        Outcome is "resident_attack_rate" or "transient_attack_rate" ? Noun : $"{Noun} among {Members(group)}";

    public string Show(double value) => IsShare ? Percent(value) : Unit == "days" ? Tenths(value) : Number(value);

    public string Show(double low, double high) => double.IsNaN(low) ? "–" : $"{Show(low)} to {Show(high)}";

    public string Size(double change) => IsShare || Unit == "days" ? Tenths(ChangeScale * change) : Number(change);

    public string Signed(double change) => (change > 0 ? "+" : "") + Size(change);

    public string Signed(double low, double high) => double.IsNaN(low) ? "–" : $"{Signed(low)} to {Signed(high)}";
}
