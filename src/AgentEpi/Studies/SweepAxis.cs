using System.Globalization;
using AgentEpi.Files;
using AgentEpi.Results;

namespace AgentEpi.Studies;

/// <summary>One entry of <c>sweep</c>: a short name, the settings that it stands for, and the values that they take together.</summary>
/// <param name="Keys">Paths as for <c>--set</c>.</param>
/// <param name="Values">Each with what the results show for it.</param>
internal sealed record SweepAxis(string Name, Setting Origin, IReadOnlyList<string> Keys, IReadOnlyList<(Cell Label, Setting Value)> Values)
{
    /// <param name="studyKeys">The top-level keys of the study, which need no <c>set</c>.</param>
    public static SweepAxis Read(string name, Setting entry, IReadOnlyCollection<string> studyKeys)
    {
        if (name.Length == 0 || !char.IsLetter(name[0]) || !name.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '-'))
        {
            throw entry.Error($"\"{name}\" cannot head a column. Give a short name of letters, digits and underscores, and put the path "
                + "under \"set\", as in stay: { set: seir.groups.2.mean_stay_days, values: [1, 2] }.");
        }

        var set = entry.IsMap ? entry.Allow("set", "values", "from", "to", "step")["set"] : null;
        List<string> keys = set is not null ? [.. set.Items().Select(key => key.Text().Trim())] : studyKeys.Contains(name) ? [name] : [];
        if (keys.Count == 0)
        {
            throw entry.Error(
                $"say which setting \"{name}\" stands for, as in {name}: {{ set: disease.transmissibility, values: [3e-5, 4e-5] }}.");
        }

        var values = ReadValues(entry);
        foreach (var repeated in values.GroupBy(value => value.Label.ToString()).Where(same => same.Count() > 1))
        {
            throw repeated.Last().Value.Error($"{repeated.Key} is listed twice. Remove one.");
        }

        return values.Count > 0 ? new(name, entry, keys, values) : throw entry.Error("give at least one value.");
    }

    private static List<(Cell Label, Setting Value)> ReadValues(Setting entry)
    {
        if (!entry.IsMap)
        {
            return Labeled(entry.Items());
        }

        foreach (var key in (string[])["from", "to", "step"])
        {
            entry.AtMostOneOf("values", key);
        }

        return entry["values"] switch
        {
            null when entry["from"] is null => throw entry.Error("give \"values\", or else \"from\", \"to\" and \"step\"."),
            null => Labeled(Range(entry)),
            { IsMap: true } range when range["from"] is not null => Labeled(Range(range.Allow("from", "to", "step"))),
            { IsMap: true } named =>
                [.. named.Entries().Select(value => (LabelOf(Setting.Of(value.Value.Location, value.Key)), value.Value))],
            var listed => Labeled(listed.Items()),
        };
    }

    private static List<(Cell, Setting)> Labeled(IEnumerable<Setting> values) => [.. values.Select(value => (LabelOf(value), value))];

    /// <summary>An id such as 007 stays text.</summary>
    private static Cell LabelOf(Setting value) => (value.IsText ? value.Text().Trim() : value.ToJson()?.ToJsonString()) switch
    {
        null or "" => throw value.Error("an empty value needs a name to show in the results, as in values: { none: null, some: 5 }."),
        not ['0', >= '0' and <= '9', ..] and var text when Numbers.TryParse(text, out var number) => (Cell)(number + 0.0),
        var text => (Cell)text,
    };

    /// <summary>Counts in decimals, so that three steps of 0.1 make 0.3.</summary>
    private static List<Setting> Range(Setting range)
    {
        var (from, to, step) = (Exact(range.Required("from")), Exact(range.Required("to")), Exact(range.Required("step")));
        if (step <= 0 || to < from)
        {
            throw range.Error("a range counts upward: \"step\" must be above 0, and \"to\" no less than \"from\".");
        }

        if (to - from >= step * Sweep.MostPoints)
        {
            throw range.Error($"this range has over {Sweep.MostPoints} values. Take a larger \"step\".");
        }

        if ((to - from) % step != 0)
        {
            throw range.Error(
                $"steps of {Text(step)} from {Text(from)} miss {Text(to)}. End at {Text(to - ((to - from) % step))}, or change \"step\".");
        }

        return [.. Enumerable.Range(0, (int)((to - from) / step) + 1).Select(index =>
            Setting.Of(range.Location, Text(from + (index * step))))];

        static decimal Exact(Setting number) => (decimal)number.Number(-1e15, 1e15);

        static string Text(decimal number) => number.ToString("0.############################", CultureInfo.InvariantCulture);
    }
}
