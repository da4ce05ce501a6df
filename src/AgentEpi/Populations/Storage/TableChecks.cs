using AgentEpi.Files;

namespace AgentEpi.Populations.Storage;

/// <summary>Checks that several of the plain tables share.</summary>
internal static class TableChecks
{
    /// <summary>One of the given keywords, in any letter case, or null for a blank.</summary>
    public static string? OptionalKeyword(this TableReader table, int column, string[] words) =>
        table.OptionalText(column) is not { } text ? null
        : words.Contains(text) ? text
        : Array.Find(words, word => word == Spelling.Keyword(text))
            ?? throw table.At(column).Error($"\"{text}\" is not a known {table.Header[column]}. {Spelling.Suggest(text, words)}");

    /// <summary>Refuses a row that has one coordinate without the other.</summary>
    public static void CheckPaired(this TableReader table, int longitude, int latitude)
    {
        if (table.OptionalText(longitude) is null != table.OptionalText(latitude) is null)
        {
            throw table.At(table.OptionalText(longitude) is null ? latitude : longitude).Error(
                "give both longitude and latitude, or neither.");
        }
    }

    /// <summary>Warns of a column that looks like a slip for a known one, and of any other that is dropped.</summary>
    public static void WarnOfHeaders(this TableReader table, InputFiles inputs, string[] known, bool keepsOthers)
    {
        var absent = known.Except(table.Header).ToList();
        foreach (var name in table.Header.Except(known))
        {
            var meant =
                Spelling.Nearest(name, absent) ?? absent.Find(each => name.Length >= 3 && each.StartsWith(name, StringComparison.Ordinal));
            if (meant is not null || !keepsOthers)
            {
                var fate = keepsOthers ? "is kept, but only selectors read it" : "is ignored";
                inputs.Warn(table.At(), $"the column \"{name}\" {fate}." + (meant is null ? "" : $" Did you mean \"{meant}\"?"));
            }
        }
    }
}
