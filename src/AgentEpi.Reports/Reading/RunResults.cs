using System.Text.Json.Nodes;
using AgentEpi.Results;

namespace AgentEpi.Reports.Reading;

/// <summary>The results of <c>run</c>. Of a sweep, all sections but its own show one point: the middle value of each setting.</summary>
internal sealed class RunResults
{
    public const string CareResidents = "care-resident";

    private readonly Dictionary<string, Style> styles;
    private readonly Dictionary<(string, string, string), Line> summaries;
    private readonly Dictionary<(string, string, string), Comparison> comparisons;

    public RunResults(ResultFolder folder)
    {
        (Folder, Manifest) = (folder, Manifest.Read(folder.Path));
        Point = [.. Manifest.Sweep.Select(axis => (axis.Key, axis.Value[(axis.Value.Count - 1) / 2].Trim()))];
        Scenarios = [.. Manifest.Scenarios.Select(name => name.Trim())];
        var shown = Manifest.Scenarios.Where((name, index) => index == 0 || Scenarios.Count <= Palette.Distinct
            || Manifest.CompareTo.GetValueOrDefault(name) is not { } baseline || baseline == Manifest.Scenarios[0]).Take(Palette.Distinct);
        styles = Manifest.Scenarios.Index().ToDictionary(
            each => each.Item.Trim(), each => Palette.At(each.Index, each.Item.Trim()) with { Off = !shown.Contains(each.Item) });

        var rows = Rows("summary").ToList();
        summaries = rows.ToDictionary(row => (row["scenario"], row["group"], row["outcome"]));
        comparisons = Rows("comparisons").ToDictionary(row => (row["scenario"], row["group"], row["outcome"]), row => new Comparison(row));
        var groups = rows.Names("group");
        var hasOneHome = Rows("care_homes").Select(row => row["care_home"]).Distinct().Take(2).Count() == 1;
        MainGroup = ((string[])[hasOneHome ? CareResidents : "resident", CareResidents])
            .FirstOrDefault(groups.Contains) ?? Outcome.Everyone;
        Groups = [.. groups.Union([MainGroup]).OrderBy(group => group != MainGroup)];
        var countsTransients = Scenarios.Any(scenario => Mean(scenario, MainGroup, "transient_attack_rate") > 0)
            && Scenarios.Any(scenario => Mean(scenario, MainGroup, "resident_attack_rate") > 0);
        MainQuantity = Quantity.Of(countsTransients ? "resident_attack_rate" : "attack_rate");
        Measures =
        [
            .. from each in Groups
               from quantity in Quantity.Known.OrderBy(known => known != MainQuantity)
               where Scenarios.Any(scenario => Summary(scenario, each, quantity.Outcome) is not null)
               select (each, quantity),
        ];
    }

    public ResultFolder Folder { get; }

    public Manifest Manifest { get; }

    public IReadOnlyList<string> Scenarios { get; }

    /// <summary>
    /// The residents of the region, or of its care home if it has just one. Transients come and go, so an attack rate over everyone
    /// would not compare between scenarios.
    /// </summary>
    public string MainGroup { get; }

    /// <summary>The attack rate; of the residents alone, where equations have transients in the main group.</summary>
    public Quantity MainQuantity { get; }

    /// <summary>The main group first.</summary>
    public IReadOnlyList<string> Groups { get; }

    /// <summary>The outcomes to draw, the main one first.</summary>
    public IReadOnlyList<(string Group, Quantity Quantity)> Measures { get; }

    public IReadOnlyList<(string Name, string Value)> Point { get; }

    public OrderedDictionary<(string Scenario, string Group, string Measure), Bands> Curves => field ??= Bands.Read(this);

    /// <summary>Whether another seed would give other results.</summary>
    public bool IsRandom => Manifest.Model == "agents" || Manifest.Replicates > 1 || NamesPoisson(Manifest.Study);

    public Style StyleOf(string scenario) => styles.GetValueOrDefault(scenario) ?? new(scenario, Palette.Gray);

    /// <summary>Streams a table's rows at <see cref="Point"/>. They lie together, so reading stops after them.</summary>
    public IEnumerable<Line> Rows(string table) => Folder.Rows(table).SkipWhile(row => !IsAtPoint(row)).TakeWhile(IsAtPoint);

    /// <summary>Null where there is no such outcome, or nobody in the group: its rates are written as 0, but mean nothing.</summary>
    public Line? Summary(string scenario, string group, string outcome) =>
        summaries.GetValueOrDefault((scenario, group, "people"))?.Number("max") == 0
            ? null
            : summaries.GetValueOrDefault((scenario, group, outcome));

    public double Mean(string scenario, string group, string outcome) => Summary(scenario, group, outcome)?.Number("mean") ?? double.NaN;

    public Comparison? Compare(string scenario, string group, string outcome) =>
        comparisons.GetValueOrDefault((scenario, group, outcome)) is { Difference: not double.NaN } comparison
        && Summary(scenario, group, outcome) is not null && Summary(comparison.Baseline, group, outcome) is not null ? comparison : null;

    private static bool NamesPoisson(JsonNode? node) => node switch
    {
        JsonObject map => map.Any(entry => NamesPoisson(entry.Value)),
        JsonArray list => list.Any(NamesPoisson),
        _ => $"{node}".Equals("poisson", StringComparison.OrdinalIgnoreCase),
    };

    private bool IsAtPoint(Line row) => Point.Count == 0 || Point.All(axis => row[axis.Name] == axis.Value);
}
