using AgentEpi.Files;

namespace AgentEpi.Populations.Storage;

/// <summary>Reads and writes choices.csv. Blank coordinates stand for the person's home, and a blank decay for none.</summary>
internal static class ChoicesTable
{
    private static readonly string[] Known = ["kind", "type", "longitude", "latitude", "decay_meters"];

    public static List<ChoiceRule> Read(string path, InputFiles inputs, Places places)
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
                table.OptionalKeyword(kind, PeopleTable.Kinds) ?? throw table.At(kind).Error("the cell is empty."),
                Spelling.Keyword(table.Text(type)),
                new(table.OptionalNumber(longitude, -180, 180) ?? double.NaN, table.OptionalNumber(latitude, -90, 90) ?? double.NaN),
                table.OptionalNumber(decay, 1) ?? double.PositiveInfinity);
            if (!lines.TryAdd((rule.Kind, rule.PlaceType), table.Line))
            {
                throw table.At().Error($"this kind and type are also on line {lines[(rule.Kind, rule.PlaceType)]}. Keep one rule for them.");
            }

            if (!places.Types.Labels.Contains(rule.PlaceType))
            {
                inputs.Warn(table.At(type), $"no place has the type \"{rule.PlaceType}\". {Spelling.Suggest(rule.PlaceType, places.Types.Labels)}");
            }

            rules.Add(rule);
        }

        return rules;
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
