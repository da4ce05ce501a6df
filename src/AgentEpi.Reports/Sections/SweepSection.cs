using AgentEpi.Files;

namespace AgentEpi.Reports.Sections;

/// <summary>Outcomes against the settings of a sweep.</summary>
internal sealed class SweepSection
{
    private const int MostMeasures = 12;

    private readonly RunResults run;
    private readonly List<(string Name, string[] Values)> axes;
    private readonly List<(string Group, Quantity Quantity)> measures;
    private readonly List<(string Name, double Sensitivity)> tests;
    private readonly Dictionary<(string Point, string Scenario, string Group, string Outcome),
    (double Mean, double Low, double High)> cells = [];
    private readonly OrderedDictionary<string, (double Min, double Max)> ranges = [];
    private Line? lowest;
    private Line? highest;

    public SweepSection(RunResults run)
    {
        this.run = run;
        axes = [.. run.Manifest.Sweep.Select(axis => (axis.Key, axis.Value.Select(value => value.Trim()).ToArray()))];
        measures = [.. run.Measures.Take(MostMeasures)];
        tests = [.. run.Rows("tests").Select(row => (row["test"], row.Number("sensitivity"))).Distinct().OrderBy(test => test.Item2)];
        var wanted = measures.Select(each => (each.Group, each.Quantity.Outcome)).ToList();
        foreach (var row in axes.Count == 0 ? [] : run.Folder.Rows("summary"))
        {
            if (wanted.IndexOf((row["group"], row["outcome"])) is >= 0 and var measure)
            {
                Add(row, isMain: measure == 0);
            }
        }
    }

    public int Points => axes.Aggregate(1, (points, axis) => points * axis.Values.Length);

    public string? Lead() => lowest is null || highest is null ? null
        : $"The {measures[0].Quantity.Among(measures[0].Group)} " + (lowest.Number("mean") == highest.Number("mean")
            ? $"was {measures[0].Quantity.Show(lowest.Number("mean"))} throughout the sweep."
            : $"ran from {Locate(lowest)}, to {Locate(highest)}.");

    public IEnumerable<Finding> Findings()
    {
        if (ranges.Count == 0)
        {
            yield break;
        }

        var (group, quantity) = measures[0];
        var comparisons = run.Folder.Rows("comparisons").Where(row => row["group"] == group && row["outcome"] == quantity.Outcome)
            .Select(row => new Comparison(row)).Where(each => !double.IsNaN(each.Difference)).ToLookup(each => each.Scenario);
        foreach (var (scenario, range) in ranges)
        {
            yield return new($"{Range(range)}.{Against([.. comparisons[scenario]], quantity)}", run.StyleOf(scenario))
            {
                Heading = $"The {quantity.Noun}, over {Count(Points, "setting")}",
            };
        }

        if (run.IsRandom && comparisons.Count > 0)
        {
            var caveat = run.Manifest.Replicates == 1 ? "One run of each scenario cannot tell their differences from chance."
                : "Tests are adjusted for the number of scenarios at each setting, but not for the number of settings. "
                    + "They measure chance between runs, and not errors in the model.";
            yield return new(caveat) { Heading = "Keep in mind" };
        }
    }

    public Section Section()
    {
        if (ranges.Count == 0)
        {
            return new("");
        }

        var note = run.Manifest.Replicates > 1 ? "Lines are means over runs, and bands are their 95% intervals." : "";
        if (run.Scenarios.Where(IsFlat).Select(Quoted).ToList() is { Count: > 0 } flat)
        {
            note += $" In {List(flat)}, {axes[1].Name} leaves the {measures[0].Quantity.Noun} unchanged.";
        }

        // The equations' introduction and outbreak are thresholds, and not chances.
        Figure Chance(string outcome, string title) =>
            new($"{outcome}s", title, Curves(measures.FindAll(each => each.Quantity.Outcome == outcome && run.IsRandom))) { Note = note };

        var others = measures.FindAll(each => each.Quantity.Outcome is not ("introduction" or "outbreak"));
        return new(
            "Across the sweep",
            new Figure("sweep", "How the outcome depends on each setting", Curves(others)) { Note = note },
            Chance("introduction", "The chance that the disease gets in"),
            Chance("outbreak", "The chance of an outbreak"),
            axes.Count < 2 ? null : Grids());
    }

    private static string Key(IEnumerable<string> values) => string.Join('\n', values);

    private void Add(Line row, bool isMain)
    {
        var (point, mean) = (axes.ConvertAll(axis => row[axis.Name]), row.Number("mean"));
        var moved = Enumerable.Range(0, axes.Count).Where(axis => point[axis] != run.Point[axis].Value).ToList();
        if (moved.Count <= 1 || moved[^1] == 1)
        {
            cells[(Key(point), row["scenario"], row["group"], row["outcome"])] = (mean, row.Number("low"), row.Number("high"));
        }

        if (isMain && !double.IsNaN(mean))
        {
            var (min, max) = ranges.GetValueOrDefault(row["scenario"], (mean, mean));
            ranges[row["scenario"]] = (Math.Min(min, mean), Math.Max(max, mean));
            lowest = lowest?.Number("mean") <= mean ? lowest : row;
            highest = highest?.Number("mean") >= mean ? highest : row;
        }
    }

    private string Locate(Line row)
    {
        var settings = axes.Where((_, axis) => axis != 1 || !IsFlat(row["scenario"])).Select(axis => $"{axis.Name} = {row[axis.Name]}");
        return measures[0].Quantity.Show(row.Number("mean"))
            + $"{(run.Scenarios.Count > 1 ? $" in {Quoted(row["scenario"])}" : "")} at {List(settings)}";
    }

    /// <summary>Whether the second setting changes nothing in a scenario, as when the scenario fixes it.</summary>
    private bool IsFlat(string scenario) => axes.Count > 1 && axes[1].Values.Length > 1 && axes[0].Values.All(first => axes[1].Values
        .Select(second => At(scenario, measures[0].Group, measures[0].Quantity, (0, first), (1, second)).Mean).Distinct().Count() == 1);

    private string Range((double Min, double Max) range) => range.Min == range.Max
        ? $"stayed at {measures[0].Quantity.Show(range.Min)}"
        : $"ran from {measures[0].Quantity.Show(range.Min, range.Max)}";

    private string Against(List<Comparison> all, Quantity quantity)
    {
        if (all.Count == 0 || (run.IsRandom && run.Manifest.Replicates == 1))
        {
            return "";
        }

        var clear = all.FindAll(each => run.IsRandom ? each.IsClear : Math.Abs(each.Difference) > 1e-9);
        var parts = clear.GroupBy(each => each.Difference > 0).OrderBy(side => side.Key).Select(side =>
            $"{(run.IsRandom ? "clearly " : "")}{(side.Key ? "higher" : "lower")} at {Count(side.Count(), "setting")}, "
            + $"by up to {quantity.Size(side.Max(each => Math.Abs(each.Difference)))} {quantity.ChangeUnit}");
        return $" Against {Quoted(all[0].Baseline)}, " + (clear.Count > 0 ? $"it was {string.Join(", and ", parts)}."
            : run.IsRandom ? "there was no clear difference at any setting."
            : "there was no difference.");
    }

    /// <summary>The cell where some settings have the given values, and the others their middle ones.</summary>
    private (double Mean, double Low, double High) At(string scenario, string group, Quantity quantity,
        params (int Axis, string Value)[] given)
    {
        var point = run.Point.Select(axis => axis.Value).ToArray();
        Array.ForEach(given, each => point[each.Axis] = each.Value);
        return cells.GetValueOrDefault((Key(point), scenario, group, quantity.Outcome), (double.NaN, double.NaN, double.NaN));
    }

    private IEnumerable<View> Curves(List<(string Group, Quantity Quantity)> drawn)
    {
        var middles = from measure in drawn from axis in Enumerable.Range(0, axes.Count) select (measure, axis, second: (string?)null);
        var others = from measure in drawn
                     from second in axes.Count > 1 ? axes[1].Values.Except([run.Point[1].Value]) : []
                     select (measure, axis: 0, second: (string?)second);
        return middles.Concat(others).Select(each => Curve(each.measure.Group, each.measure.Quantity, each.axis, each.second));
    }

    /// <param name="second">The value of the second setting, where it is not the middle one.</param>
    private View Curve(string group, Quantity quantity, int axis, string? second)
    {
        var (name, values) = axes[axis];
        var isNumeric = values.All(value => Numbers.TryParse(value, out _));
        var steps = values.Select((value, index) => (Value: value, X: isNumeric && Numbers.TryParse(value, out var x) ? x : index))
            .OrderBy(step => step.X).ToList();
        var held = run.Point.Select((each, index) => index == 1 && second is not null ? (each.Name, Value: second) : each).ToList();
        var lines = run.Scenarios.Select(scenario =>
        {
            var row = steps.ConvertAll(step =>
                At(scenario, group, quantity, [.. held.Select((each, index) => (index, index == axis ? step.Value : each.Value))]));
            return new Series(isNumeric && steps.Count > 1 ? Mark.Line : Mark.Points, run.StyleOf(scenario),
                [.. steps.Select(step => step.X)], [.. row.Select(cell => cell.Mean)])
            {
                Low = run.Manifest.Replicates > 1 ? [.. row.Select(cell => cell.Low)] : null,
                High = run.Manifest.Replicates > 1 ? [.. row.Select(cell => cell.High)] : null,
            };
        }).ToList();
        var rest = List(held.Where((_, index) => index != axis).Select(each => $"{each.Name} = {each.Value}"));
        return new(
            $"In {Quoted(run.Scenarios[0])}{(rest.Length > 0 ? $", with {rest}" : "")}, the {quantity.Among(group)} is "
                + $"{quantity.Show(lines[0].Y[0])} at {name} = {steps[0].Value} and {quantity.Show(lines[0].Y[^1])} at {steps[^1].Value}.",
            new(isNumeric ? new(name) { FromZero = false } : Axis.Of(values, name), quantity.Axis, lines),
            [("Group", group), ("Outcome", quantity.Noun), ("Against", name), .. axis == 0 ? held.Skip(1).Take(1).Select(Held) : []])
        {
            Numbers = steps.Count > 12 ? null : new(
                $"{quantity.Title} at each value of {name}",
                ["Scenario", .. steps.Select(step => step.Value)],
                lines.ConvertAll(line => (string[])[line.Style.Name, .. line.Y.Select(mean => quantity.Show(mean))])),
        };

        static (string, string) Held((string Name, string Value) setting) => ($"With {setting.Name}", setting.Value);
    }

    private Figure Grids()
    {
        var views = from measure in measures
                    from scenario in run.Scenarios.OrderBy(IsFlat)
                    select Grid(measure.Group, measure.Quantity, scenario);
        var limits = tests.Select(test => $"{test.Name} {Number(test.Sensitivity)}");
        return new("sweep-grid", $"{Capital(axes[1].Name)} against {axes[0].Name}", views)
        {
            Note = IsolationRates is null ? ""
                : $"Lines mark the most isolation that each test can give, with everyone tested every day: {List(limits)}.",
        };
    }

    /// <summary>The values of the second setting, if it is a rising rate of isolation and there are tests to set against it.</summary>
    private double[]? IsolationRates =>
        tests.Count > 0 && axes is [_, ("isolation", { Length: > 1 } values), ..]
        && Array.ConvertAll(values, value => Numbers.TryParse(value, out var rate) ? rate : double.NaN) is var rates
        && rates.Zip(rates.Skip(1)).All(pair => pair.First < pair.Second) ? rates : null;

    /// <summary>Rows are evenly spaced whatever their rates, so each limit is placed between the two nearest.</summary>
    private IEnumerable<Series> Limits()
    {
        var rates = IsolationRates;
        foreach (var (index, test) in rates is null ? [] : tests.Index())
        {
            var below = Math.Clamp(rates!.Count(rate => rate <= test.Sensitivity) - 1, 0, rates!.Length - 2);
            var height = below + ((test.Sensitivity - rates[below]) / (rates[below + 1] - rates[below]));
            if (height >= -0.5 && height <= rates.Length - 0.5)
            {
                var style = new Style(test.Name, index / 3 % 2 == 0 ? Palette.Accent : Palette.Ink, index % 3);
                yield return new(Mark.Line, style, [-0.5, axes[0].Values.Length - 0.5], [height, height]);
            }
        }
    }

    private View Grid(string group, Quantity quantity, string scenario)
    {
        var (across, up) = (axes[0].Values, axes[1].Values);
        double Mean(string of, int row, int column) => At(of, group, quantity, (0, across[column]), (1, up[row])).Mean;

        var top = run.Scenarios.SelectMany(each => up.SelectMany((_, row) => across.Select((_, column) => Mean(each, row, column))))
            .Where(mean => mean > 0).DefaultIfEmpty(1).Max();
        var chart = Chart.Heat(
            Axis.Of(across, axes[0].Name), Axis.Of(up, axes[1].Name) with { Rises = true }, quantity.Axis with { Max = top },
            (row, column) => Mean(scenario, row, column));
        var means = chart.Series[0].Z!;
        var (row, column) = Math.DivRem(Array.IndexOf(means, means.Max()), across.Length);
        var rest = List(run.Point.Skip(2).Select(each => $"{each.Name} = {each.Value}"));
        return new(
            $"In {Quoted(scenario)}{(rest.Length > 0 ? $", with {rest}" : "")}, the {quantity.Among(group)} reaches "
                + $"{quantity.Show(means.Max())}, at {axes[0].Name} = {across[column]} and {axes[1].Name} = {up[row]}.",
            chart with { Series = [.. chart.Series, .. Limits()] },
            ("Scenario", scenario), ("Group", group), ("Outcome", quantity.Noun))
        {
            Numbers = means.Length > 150 ? null : new(
                $"{quantity.Title} at each value of {axes[0].Name}",
                [axes[1].Name, .. across],
                [.. up.Zip(means.Chunk(across.Length), (value, cells) => (string[])[value, .. cells.Select(mean => quantity.Show(mean))])]),
        };
    }
}
