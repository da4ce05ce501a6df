using AgentEpi.Files;

namespace AgentEpi.Synthesis.Census;

/// <summary>Finds the columns that a recipe names in a census table, which is read row by row since it may be very long.</summary>
internal static class CensusColumns
{
    public static int Find(this TableReader table, string name, Location namedAt) =>
        table.OptionalColumnAsSpelled(name) is >= 0 and var column
        ? column
        : throw namedAt.Error(
            $"{Location.Shorten(table.Path)} has no column \"{name}\". {Spelling.Suggest(Spelling.Header(name), table.Header)}");

    public static int[] Find(this TableReader table, Setting names) => names.Items().Count > 0
        ? [.. names.Items().Select(name => table.Find(name.Text(), name.Location))]
        : throw names.Error("name a column, or a list of columns.");

    /// <summary>An id that may be split over columns.</summary>
    public static string Joined(this TableReader table, int[] columns) => string.Concat(columns.Select(table.Text));

    /// <summary>Tells whether a cell holds one of the codes under <c>missing</c>. −9 and −9.0 are the same code.</summary>
    public static Func<string, bool> MissingCodes(Setting source)
    {
        var codes = source["missing"]?.Items().Select(code => Plain(code.Text())).ToHashSet() ?? [];
        return text => codes.Count > 0 && codes.Contains(Plain(text));

        static string Plain(string text) => Numbers.TryParse(text, out var number) ? Numbers.Format(number) : text;
    }
}
