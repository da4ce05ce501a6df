using AgentEpi.Statistics;

namespace AgentEpi.Results;

/// <summary>
/// The procedure of Parikh et al. for a baseline and all scenarios that are measured against it: Levene's test, analysis of variance and
/// Tukey's test, first on them all and then on the most whose variances are alike.
/// </summary>
internal sealed class FamilyTables
{
    private const double None = double.NaN;

    private static readonly string[] Names = ["family", "members", "group", "outcome"];
    private static readonly string[] PairColumns = [.. Names, "scenario", "compared_to", "difference", "low", "high", "p"];
    private static readonly string[] SubsetColumns = [.. Names, "subset", "scenario", "mean", "p"];

    private static readonly string[] AnovaColumns =
        [.. Names, "scenario_count", "f_statistic", "df_between", "df_within", "p", "levene_f", "levene_p", "levene_median_f",
            "levene_median_p", "note"];

    private readonly Dictionary<int, StudentizedRange> ranges = [];

    public static IEnumerable<string> Columns => [.. PairColumns, .. SubsetColumns, .. AnovaColumns];

    public IEnumerable<ResultTable> Of(IReadOnlyList<ScenarioOutcomes> scenarios) =>
        from baseline in scenarios
        let family = scenarios.Where(scenario => scenario.Baseline == baseline.Name).Prepend(baseline).ToList()
        where family.Count > 1
        from key in baseline.Keys
        let members = family.Where(scenario => !scenario.IsEmpty(key.Group))
            .Select(scenario => new Member(scenario.Name, [.. scenario[key].Where(double.IsFinite)])).Where(member =>
                member.Values.Length > 0).ToList()
        where members.Count > 1 && members[0].Name == baseline.Name
        from table in OfOutcome(key.Group, key.Outcome, members)
        select table;

    private IEnumerable<ResultTable> OfOutcome(string group, string outcome, List<Member> members)
    {
        var tables = OfSet([members[0].Name, "all", group, outcome], members);
        var alike = Levene.LargestHomogeneousSet(members.ConvertAll(member => Levene.SpreadAboutMean(member.Values)));
        return alike.Length > 1 && alike.Length < members.Count
            ? tables.Concat(OfSet([members[0].Name, "equal-variances", group, outcome], [.. alike.Select(index => members[index])]))
            : tables;
    }

    private IEnumerable<ResultTable> OfSet(Cell[] names, List<Member> members)
    {
        var samples = members.ConvertAll(member => Sample.Of(member.Values));
        var anova = Anova.Of(samples);
        var aboutMean = Anova.Of(members.ConvertAll(member => Levene.SpreadAboutMean(member.Values)));
        var aboutMedian = Anova.Of(members.ConvertAll(member => Levene.SpreadAboutMedian(member.Values)));
        var note = anova is null ? "no variance to test against"
            : aboutMean is null ? "the spreads do not vary enough for Levene's test"
            : aboutMean.P < ConfidenceInterval.Alpha ? "the variances differ: prefer Welch's test"
            : "";
        Cell[] row =
        [
            .. names, members.Count, anova?.Statistic ?? None, anova?.FreedomBetween ?? None, anova?.FreedomWithin ?? None,
            anova?.P ?? None,
            aboutMean?.Statistic ?? None, aboutMean?.P ?? None, aboutMedian?.Statistic ?? None, aboutMedian?.P ?? None, note,
        ];
        yield return new("anova", AnovaColumns, [row]);
        if (anova is null)
        {
            yield break;
        }

        ranges.TryAdd(members.Count, new(members.Count));
        var tukey = new Tukey(samples, anova, ranges[members.Count]);
        yield return new("tukey", PairColumns,
            from earlier in Enumerable.Range(0, members.Count)
            from later in Enumerable.Range(earlier + 1, members.Count - earlier - 1)
            let interval = tukey.Interval(later, earlier)
            select (Cell[])
                [.. names, members[later].Name, members[earlier].Name, tukey.Difference(later, earlier), interval.Low, interval.High,
                    tukey.P(later, earlier)]);
        yield return new("tukey_subsets", SubsetColumns,
            from subset in tukey.HomogeneousSubsets().Index()
            let p = tukey.P(subset.Item[0], subset.Item[^1])
            from index in subset.Item
            select (Cell[])[.. names, subset.Index + 1, members[index].Name, samples[index].Mean, p]);
    }

    private sealed record Member(string Name, double[] Values);
}
