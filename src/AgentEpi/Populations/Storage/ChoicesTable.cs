using AgentEpi.Files;

namespace AgentEpi.Populations.Storage;

/// <summary>Reads and writes choices.csv. Blank coordinates stand for the person's home, and a blank decay for none.</summary>
internal static class ChoicesTable
{
    private static readonly string[] Known = ["kind", "type", "longitude", "latitude", "decay_meters"];

    /// <summary>The kinds that have rules. A recipe may name kinds of its own, and this is how its exported tables declare them.</summary>
    public static List<string> Kinds(string path, InputFiles inputs)
    {
        using var table = inputs.Table(path, "kind", "type", "decay_meters");
        List<string> kinds = [];
        while (table.Read())
        {
            kinds.Add(Spelling.Keyword(table.Text(table.Column("kind"))));
        }

        return kinds;
    }

    public static List<ChoiceRule> Read(string path, InputFiles inputs, People people, Places places)
    {
        using var table = inputs.Table(path, "kind", "type", "decay_meters");
        table.WarnOfHeaders(inputs, Known, keepsOthers: false);
        var (kind, type, decay) = (table.Column("kind"), table.Column("type"), table.Column("decay_meters"));
        var (longitude, latitude) = (table.OptionalColumn("longitude"), table.OptionalColumn("latitude"));
        List<ChoiceRule> rules = [];
        Dictionary<(string, string), int> lines = [];
        while (table.Read())
        {
            table.CheckPaired(longitude, latitude);
            var rule = new ChoiceRule(
                Spelling.Keyword(table.Text(kind)),
                Spelling.Keyword(table.Text(type)),
                new(table.OptionalNumber(longitude, -180, 180) ?? double.NaN, table.OptionalNumber(latitude, -90, 90) ?? double.NaN),
                table.OptionalNumber(decay, 1) ?? double.PositiveInfinity);
            if (!lines.TryAdd((rule.Kind, rule.PlaceType), table.Line))
            {
                throw table.At().Error(
                    $"this kind and type are also on line {lines[(rule.Kind, rule.PlaceType)]}. Keep one rule for them.");
            }

            WarnIfAbsent(kind, rule.Kind, people.Kinds.Labels);
            WarnIfAbsent(type, rule.PlaceType, places.Types.Labels);
            rules.Add(rule);
        }

        return rules;

        void WarnIfAbsent(int column, string word, IReadOnlyList<string> present)
        {
            if (!present.Contains(word))
            {
                inputs.Warn(table.At(column), $"nothing has the {table.Header[column]} \"{word}\". {Spelling.Suggest(word, present)}");
            }
        }
    }

    public static void Write(IEnumerable<ChoiceRule> rules, string path)
    {
        using var table = new TableWriter(path, Known);
        foreach (var rule in rules)
        {
            table.Cell(rule.Kind).Cell(rule.PlaceType).Cell(rule.Origin.Longitude).Cell(rule.Origin.Latitude);
            table.Cell(double.IsFinite(rule.DecayMeters) ? rule.DecayMeters : double.NaN).EndRow();
        }
    }
}
