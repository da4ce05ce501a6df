using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Synthesis.Census;

/// <summary>
/// Reads one entry of a recipe's <c>totals</c>: a table with a row for each area, and the controls that its columns hold.
/// </summary>
internal static class ControlTable
{
    public static List<Control> Read(Setting setting, int index, Dictionary<string, Level> levels, InputFiles inputs)
    {
        setting.Allow("file", "geography", "id", "id_prefix", "header_rows", "missing", "shares", "controls");
        var level = levels[setting["geography"]?.Keyword(levels.Keys) ?? Level.Zone];
        var twoHeaders = setting["header_rows"]?.Integer(1, 2) == 2;
        using var table = new TableReader(inputs.Note(setting.Required("file").ExistingPath()), [], inputs.Warn, twoHeaders);
        var controls = setting.Required("controls").Items().SelectMany(item => ReadControls(item, table, level)).ToList();
        if (controls.Count == 0)
        {
            throw setting.Required("controls").Error("list at least one control.");
        }

        var ids = level.Name == "region" && setting["id"] is null ? null : table.Find(setting.Required("id"));
        var (prefix, isMissing) = (setting["id_prefix"]?.Text() ?? "", CensusColumns.MissingCodes(setting));
        var (lines, example) = (new int[level.Ids.Count], "");
        while (table.Read())
        {
            example = ids is null ? prefix + level.Ids[0] : table.Joined(ids);
            if (!example.StartsWith(prefix, StringComparison.Ordinal) || level.IndexOf(example[prefix.Length..]) is not (>= 0 and var area))
            {
                continue;
            }

            lines[area] = lines[area] == 0 ? table.Line : throw table.At().Error($"{level.Describe(area)} is also on line {lines[area]}.");
            foreach (var (control, columns) in controls)
            {
                control.Given[area] =
                    columns.Sum(column =>
                        isMissing(table.Value(column)) ? double.NaN : table.OptionalNumber(column, 0, Limits.People) ?? double.NaN);
            }
        }

        var shares = setting["shares"]?.Flag() ?? false;
        return Array.IndexOf(lines, 0) is >= 0 and var absent
            ? throw setting.Error($"{level.Describe(absent)} has no row in this table, whose ids look like \"{example}\". " +
                "Add its row, or check \"id\" and \"id_prefix\"; leading zeros count.")
            : controls.ConvertAll(each => each.Control with { Table = index, IsShare = shares && !each.Control.Who.IsEverything });
    }

    private static List<(Control Control, int[] Columns)> ReadControls(Setting item, TableReader table, Level level)
    {
        if (item["each"] is not { } each)
        {
            item.Allow("name", "count", "households", "people", "importance").AtMostOneOf("households", "people");
            var who =
                item["people"] ?? item["households"] ?? throw item.Error("give a selector under \"households\" or \"people\"; {} is all.");
            var columns = table.Find(item.Required("count"));
            var name = item["name"]?.Text() ?? string.Join('+', columns.Select(column => table.Header[column]));
            return [(Make(name, item["people"] is not null, Selector.Read(who)), columns)];
        }

        var countsPeople = item.Allow("each", "of", "importance").Required("of").Keyword("households", "people") == "people";
        var headings = table.Categories.Index().Where(column => column.Item.Category.Length > 0).ToLookup(column => column.Item.Heading);
        return [.. each.Items().SelectMany(heading => headings[Spelling.Header(heading.Text())].ToList() is { Count: > 0 } columns
            ? columns.Select(column => (
                Make($"{column.Item.Heading}: {column.Item.Category}", countsPeople,
                    Control.Where(Sample.NameInPopulation(column.Item.Heading), Setting.Of(heading.Location, column.Item.Category))),
                new[] { column.Index }))
            : throw heading.Error($"no second header row names the categories of \"{heading.Text()}\". " +
                (headings.Count == 0 ? "Set header_rows: 2." : Spelling.Suggest(heading.Text(), headings.Select(group => group.Key)))))];

        Control Make(string name, bool ofPeople, Selector selector) =>
            new(name, item.Location, level, ofPeople, selector, new double[level.Ids.Count])
            {
                Importance = Control.DefaultImportance(ofPeople) * (item["importance"]?.Number(0.01, 100) ?? 1),
            };
    }
}
