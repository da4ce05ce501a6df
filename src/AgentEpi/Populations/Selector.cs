using AgentEpi.Files;
using AgentEpi.Populations.Attributes;

namespace AgentEpi.Populations;

/// <summary>
/// Picks people or places by their columns. Each entry gives a value, a list of values, <c>{ min, max }</c> with both ends
/// included, or <c>{ not: … }</c>; all entries must hold. <c>tag</c> matches one word of <c>tags</c>.
/// </summary>
internal sealed class Selector
{
    private readonly List<Condition> conditions;

    private Selector(Location location, List<Condition> conditions) => (Location, this.conditions) = (location, conditions);

    public static Selector Everything { get; } = new(default, []);

    public Location Location { get; }

    public bool IsEverything => conditions.Count == 0;

    /// <summary>The columns that the selector reads.</summary>
    public IEnumerable<string> ColumnNames => conditions.Select(condition => condition.Column);

    /// <summary>An absent setting selects everything.</summary>
    public static Selector Read(Setting? setting) => setting switch
    {
        null => Everything,
        { IsEmpty: true } => throw setting.Error("the selector is blank. Give columns and values, or {} for all."),
        _ => new(setting.Location, [.. setting.Entries().Select(entry => ReadCondition(Spelling.Header(entry.Key), entry.Value))]),
    };

    /// <exception cref="InputException">The table lacks a column that the selector names.</exception>
    public BitSet Rows(AttributeTable table) => conditions.Aggregate(
        BitSet.All(table.Count), (rows, condition) => rows.And(ColumnOf(table, condition).WhereText(condition.Holds)));

    /// <summary>The same, with a warning when the selector, or one value in it, matches no row.</summary>
    public BitSet Rows(AttributeTable table, InputFiles inputs)
    {
        var rows = Rows(table);
        foreach (var condition in conditions)
        {
            var column = ColumnOf(table, condition);
            if (condition.IsRange && column is CodedColumn { Labels: var labels } && labels.FirstOrDefault(IsWord) is { } word)
            {
                inputs.Warn(condition.Location, $"the {condition.Column} \"{word}\" is not a number, so it lies in no range.");
            }

            WarnOfAbsentValues(condition, column, inputs);
        }

        if (rows.Count() == 0 && !IsEverything)
        {
            inputs.Warn(Location, $"the selector {this} matches nobody and nothing.");
        }

        return rows;
    }

    /// <summary>Tests one row that is not in a table yet.</summary>
    /// <param name="textOf">The row's text in a column; empty when it has none.</param>
    public bool Holds(Func<string, string> textOf) => conditions.TrueForAll(condition => condition.Holds(textOf(condition.Column)));

    /// <summary>A form that is the same however the entries and values were ordered.</summary>
    public override string ToString() =>
        $"{{{string.Join(", ", conditions.Select(each => $"{each.Column}: {each.Canonical}").Order(StringComparer.Ordinal))}}}";

    private static void WarnOfAbsentValues(Condition condition, Column column, InputFiles inputs)
    {
        if (condition.IsRange)
        {
            return;
        }

        var name = condition.Column;
        var coded = column as CodedColumn;
        var matching = column.WhereText(AnyOf(name, condition.Values)).Rows();
        var found = (coded is null ? matching : matching.DistinctBy(coded.Code))
            .SelectMany(row => Words(name, column.Text(row)))
            .Select(word => Canonical(name, word))
            .ToHashSet();
        foreach (var value in condition.Values.Where(value => value.Length > 0 && !found.Contains(Canonical(name, value))))
        {
            var hint = coded is null ? "" : " " + Spelling.Suggest(value, coded.Labels.SelectMany(label => Words(name, label)).Distinct());
            inputs.Warn(condition.Location, $"nothing has the {(name == "tags" ? "tag" : name)} \"{value}\".{hint}");
        }
    }

    private static Column ColumnOf(AttributeTable table, Condition condition) => table[condition.Column]
        ?? throw condition.Location.Error(
            $"there is no column \"{condition.Column}\". {Spelling.Suggest(condition.Column, table.Columns.Keys)}");

    private static Condition ReadCondition(string key, Setting setting)
    {
        var column = key == "tag" ? "tags" : key;
        if (!setting.IsMap || setting.Entries().Count == 0)
        {
            var values = setting.IsMap ? [] : setting.Items().Select(item => item.Text()).Distinct().ToList();
            var canonical = values.Select(value => Canonical(column, value)).Distinct().Order(StringComparer.Ordinal);
            return values.Count == 0
                ? throw setting.Error("give a value, a list of values or { min, max }.")
                : new(column, setting.Location, $"[{string.Join(", ", canonical)}]", values, AnyOf(column, values));
        }

        if (setting.Allow("min", "max", "not")["not"] is { } negated)
        {
            setting.Allow("not");
            var inner = ReadCondition(key, negated);
            return inner with { Canonical = $"not {inner.Canonical}", Holds = text => !inner.Holds(text) };
        }

        var min = setting["min"]?.Number() ?? double.NegativeInfinity;
        var max = setting["max"]?.Number(min) ?? double.PositiveInfinity;
        return new(column, setting.Location, $"{Numbers.Format(min)} to {Numbers.Format(max)}", [],
            text => Numbers.TryParse(text, out var number) && number >= min && number <= max);
    }

    private static string[] Words(string column, string text) =>
        column == "tags" ? text.Split([' ', ';', ',', '|'], StringSplitOptions.RemoveEmptyEntries) : text.Length > 0 ? [text] : [];

    private static bool IsWord(string text) => text.Length > 0 && !Numbers.TryParse(text, out _);

    private static Func<string, bool> AnyOf(string column, IEnumerable<string> values)
    {
        var wanted = values.Select(value => Canonical(column, value)).ToHashSet();
        return column == "tags"
            ? text => Words(column, text).Any(word => wanted.Contains(Canonical(column, word)))
            : text => wanted.Contains(Canonical(column, text));
    }

    /// <summary>
    /// The form in which texts are compared. Ids match exactly; other cells in any letter case, and numbers by their value.
    /// </summary>
    private static string Canonical(string column, string text) =>
        Spelling.IsId(column) ? text
        : column is "kind" or "role" or "type" ? Spelling.Keyword(text)
        : Numbers.TryParse(text, out var number) ? Numbers.Format(number)
        : text.ToLowerInvariant();

    private sealed record Condition(
        string Column, Location Location, string Canonical, IReadOnlyList<string> Values, Func<string, bool> Holds)
    {
        public bool IsRange => Values.Count == 0;
    }
}
