namespace AgentEpi.Reports.Sections;

/// <summary>What each scenario changed, in sentences that claim no more than the adjusted tests allow.</summary>
internal sealed class Findings(RunResults run)
{
    private readonly string group = run.MainGroup;
    private readonly Quantity quantity = run.MainQuantity;

    private List<Comparison> Comparisons =>
        [.. run.Scenarios.Select(scenario => run.Compare(scenario, group, quantity.Outcome)).OfType<Comparison>()];

    private bool NobodyInfected => run.Scenarios.All(scenario => run.Summary(scenario, "all", "infections")?.Number("max") == 0);

    public string Lead()
    {
        if (NobodyInfected)
        {
            return "The disease did not spread: nobody was infected in any run, beyond any first cases.";
        }

        var first = run.Scenarios[0];
        var members = Members(quantity.Outcome == "attack_rate" ? group : "resident");
        var level = run.Summary(first, group, quantity.Outcome) is null ? ""
            : $"{(run.Scenarios.Count > 1 ? $"In the scenario {Quoted(first)}, " : "")}"
                + $"{quantity.Show(run.Mean(first, group, quantity.Outcome))} of {members} were infected.";
        var rivals = Comparisons.FindAll(each => each.Baseline == first);
        var lower = rivals.FindAll(each => each.Difference < 0 && (each.IsClear || !run.IsRandom));
        var best = lower.MinBy(each => each.Difference);
        var mean = best is null ? "" : quantity.Show(run.Mean(best.Scenario, group, quantity.Outcome));
        var clearly = run.IsRandom ? "clearly " : "";
        return level + (
            rivals.Count == 0 ? ""
            : run.IsRandom && run.Manifest.Replicates == 1 ? " One run of each scenario cannot tell their differences from chance."
            : best is null ? $" No scenario compared with it {clearly}lowered that."
            : lower.Count == 1 ? $" {(rivals.Count > 1 ? "Only " : "")}{Quoted(best.Scenario)} {clearly}lowered it, to {mean}."
            : $" Of the {rivals.Count} scenarios compared with it, {(lower.Count == rivals.Count ? "all" : lower.Count)} {clearly}"
                + $"lowered that; the lowest was {Quoted(best.Scenario)}, at {mean}.") + Beyond(best?.Scenario ?? first);
    }

    public IEnumerable<Finding> All()
    {
        var comparisons = Comparisons;
        foreach (var scenario in run.Scenarios.Where(scenario => !comparisons.Exists(each => each.Scenario == scenario)))
        {
            yield return new(Level(scenario) + Outbreaks(scenario), run.StyleOf(scenario));
        }

        foreach (var family in comparisons.Where(_ => !NobodyInfected).GroupBy(each => each.Baseline))
        {
            foreach (var each in family.OrderBy(each => !each.IsClear).ThenBy(each => each.Difference))
            {
                yield return new(Change(each) + Peak(each.Scenario) + Outbreaks(each.Scenario), run.StyleOf(each.Scenario))
                {
                    Heading = $"Compared with {Quoted(family.Key)}",
                };
            }
        }

        foreach (var caveat in Caveats())
        {
            yield return new(caveat) { Heading = "Keep in mind" };
        }
    }

    /// <summary>The lowest scenario of all, where it has another baseline and the lead would otherwise pass it over.</summary>
    private string Beyond(string named)
    {
        double Mean(string scenario) => run.Mean(scenario, group, quantity.Outcome);

        var lowest = Comparisons.Where(each => each.Difference < 0 && (each.IsClear || !run.IsRandom)).MinBy(each => Mean(each.Scenario));
        return lowest is null || lowest.Baseline == run.Scenarios[0] || Mean(lowest.Scenario) >= Mean(named) ? ""
            : $" {Quoted(lowest.Scenario)}, which is measured against {Quoted(lowest.Baseline)}, reached "
                + $"{quantity.Show(Mean(lowest.Scenario))}.";
    }

    private string Outbreaks(string scenario) => run.IsRandom && run.Summary(scenario, RunResults.CareResidents, "outbreak") is { } row
        ? $" A care home had an outbreak in {Number(row.Number("mean") * row.Number("n"))} of {Count(row.Number("n"), "run")}."
        : "";

    private string Level(string scenario)
    {
        if (run.Summary(scenario, group, quantity.Outcome) is not { } row)
        {
            return $"has no result for {Members(group)}.";
        }

        var (peak, day) = (run.Mean(scenario, group, "peak_infectious"), run.Mean(scenario, group, "peak_day"));
        var varies = row.Number("min") < row.Number("max");
        return $"had {quantity.Show(row.Number("mean"))} as its {(varies ? "mean " : "")}{quantity.Noun}, or share ever infected"
            + (varies ? $"; single runs gave {quantity.Show(row.Number("min"), row.Number("max"))}." : ".")
            + (peak > 0 && run.Mean(scenario, group, "infections") > 0
                ? $" The peak came {(varies ? "around" : "on")} day {day:N0}, with {Number(peak)} infectious at once." : "");
    }

    private string Change(Comparison each)
    {
        var (low, high) = each.Difference < 0 ? (-each.High, -each.Low) : (each.Low, each.High);
        var verb = each.Difference < 0 ? "lowered" : "raised";
        var change = $"{verb} the {quantity.Noun} by {quantity.Size(Math.Abs(each.Difference))} {quantity.ChangeUnit}";
        var interval = $"(95% interval {quantity.Size(low)} to {quantity.Size(high)})";
        var level = quantity.Show(run.Mean(each.Scenario, group, quantity.Outcome));
        return each switch
        {
            { HasInterval: false, Difference: 0 } => $"left the {quantity.Noun} at {level}.",
            { HasInterval: false } when run.IsRandom =>
                $"gave {level} in its one run, a difference of {quantity.Signed(each.Difference)} {quantity.ChangeUnit} that may be "
                    + "chance.",
            { HasInterval: false } => $"{change}, to {level}.",
            { IsClear: true } => $"{change} {interval}, to {level}.",
            { IsSuggestive: true } => $"may have {change} {interval}, but that could be chance.",
            { IsNil: true } => $"left the {quantity.Noun} the same in every run.",
            _ => $"made no clear difference to the {quantity.Noun}: {quantity.Signed(each.Difference)} {quantity.ChangeUnit} "
                + $"(95% interval {quantity.Signed(each.Low, each.High)}).",
        };
    }

    private string Peak(string scenario)
    {
        Comparison? Clear(string outcome) =>
            run.Compare(scenario, group, outcome) is { } each && (each.IsClear || !run.IsRandom) ? each : null;

        List<string> changes = [];
        if (Clear("peak_infectious") is { } size && size.Difference / run.Mean(size.Baseline, group, "peak_infectious") is var share
            && Math.Abs(share) is >= 0.005 and < double.PositiveInfinity)
        {
            changes.Add($"was {Number(Math.Abs(100 * share), 2)}% {(share < 0 ? "lower" : "higher")}");
        }

        if (Clear("peak_day") is { Difference: <= -0.5 or >= 0.5 } day)
        {
            changes.Add($"came {Count(Math.Round(Math.Abs(day.Difference), 1), "day")} {(day.Difference < 0 ? "earlier" : "later")}");
        }

        return changes.Count == 0 ? "" : $" The peak {List(changes)}.";
    }

    /// <summary>Whether some run peaks on the last day, or new infections are then still over a twentieth of their height.</summary>
    private bool IsUnfinished(string scenario) => run.Summary(scenario, group, "peak_day")?.Number("max") >= run.Manifest.Days - 1
        || (run.Curves.TryGetValue((scenario, group, "new_infections"), out var curve) && curve.Median[^1] > curve.Median.Max() / 20);

    private IEnumerable<string> Caveats()
    {
        var fates = run.Rows("died_out").ToList();
        if (run.IsRandom && !NobodyInfected && fates.Sum("died_out") is > 0 and var diedOut)
        {
            yield return $"The disease died out in {Number(diedOut)} of {Count(fates.Sum("n"), "run")}. They count in every figure, "
                + "so a mean may lie between a small outbreak and a large one.";
        }

        if (run.IsRandom && run.Manifest.Replicates == 1 && run.Scenarios.Count == 1)
        {
            yield return "This is a single run. Another seed would give other figures.";
        }

        var unfinished = run.Scenarios.Where(IsUnfinished).ToList();
        if (unfinished.Count > 0 && !NobodyInfected)
        {
            yield return $"The epidemic was still under way on the last day in {List(unfinished.Select(Quoted), 4)}. "
                + "Infections that are only delayed then look prevented.";
        }

        if (run.Manifest.Replicates > 1 && !NobodyInfected)
        {
            yield return "Intervals measure chance between runs, and not errors in the model or its settings."
                + (Comparisons.Exists(each => !each.IsClear) ? " An unclear difference is not proof of no effect: read its interval." : "")
                + (Comparisons.Exists(each => each.IsSuggestive)
                    ? " “May have” marks an interval that leaves out zero, where the test adjusted for the number of comparisons does not."
                    : "");
        }
    }
}
