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
            foreach (var value in condition.Values.Count > 1 || rows.Count() == 0 ? condition.Values : [])
            {
                if (column.WhereText(text => Matches(condition.Column, value, text)).Count() == 0)
                {
                    var hint = column is CodedColumn coded ? Spelling.Suggest(value, coded.Labels.SelectMany(label => Words(condition.Column, label)).Distinct()) : "";
                    inputs.Warn(condition.Location, $"nothing has the {condition.Column} \"{value}\". {hint}".TrimEnd());
                }
            }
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
        $"{{{string.Join(", ", conditions.Select(condition => $"{condition.Column}: {condition.Canonical}").Order(StringComparer.Ordinal))}}}";

    private static Column ColumnOf(AttributeTable table, Condition condition) => table[condition.Column]
        ?? throw condition.Location.Error($"there is no column \"{condition.Column}\". {Spelling.Suggest(condition.Column, table.Columns.Keys)}");

    private static Condition ReadCondition(string key, Setting setting)
    {
        var column = key == "tag" ? "tags" : key;
        if (!setting.IsMap)
        {
            var values = setting.Items().Select(item => item.Text()).Distinct().Order(StringComparer.Ordinal).ToList();
            var exact = values.ToHashSet();
            return values.Count == 0
                ? throw setting.Error("give a value, a list of values or { min, max }.")
                : new(column, setting.Location, $"[{string.Join(", ", values)}]", values,
                    Spelling.IsId(column) ? exact.Contains : text => values.Exists(value => Matches(column, value, text)));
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

    /// <summary>Ids match exactly. Other cells match in any letter case, and numbers by their value.</summary>
    private static bool Matches(string column, string value, string text) =>
        Spelling.IsId(column) ? text == value
        : column == "tags" ? Words(column, text).Contains(value, StringComparer.OrdinalIgnoreCase)
        : column is "kind" or "role" or "type" ? Spelling.Keyword(text) == Spelling.Keyword(value)
        : text.Equals(value, StringComparison.OrdinalIgnoreCase)
            || (Numbers.TryParse(value, out var wanted) && Numbers.TryParse(text, out var found) && wanted == found);

    private sealed record Condition(string Column, Location Location, string Canonical, IReadOnlyList<string> Values, Func<string, bool> Holds);
}
