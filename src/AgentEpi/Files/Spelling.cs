namespace AgentEpi.Files;

/// <summary>Helps with names that the user got nearly right.</summary>
internal static class Spelling
{
    private const int MostListed = 20;

    /// <summary>A sentence that offers the nearest known name, or lists them when none is near.</summary>
    public static string Suggest(string given, IEnumerable<string> known)
    {
        var names = known.Take(10_000).ToList();
        if (names.Count == 0)
        {
            return "There are none to choose from.";
        }

        return Nearest(given, names) is { } nearest
            ? $"Did you mean \"{nearest}\"?"
            : $"Choose from: {string.Join(", ", names.Take(MostListed))}{(names.Count > MostListed ? ", and more" : "")}.";
    }

    /// <summary>The known name within a few typing slips of the given one, if there is one.</summary>
    public static string? Nearest(string given, IEnumerable<string> known)
    {
        var allowed = Math.Clamp(given.Length / 3, 1, 3);
        return known.Where(name => Math.Abs(name.Length - given.Length) <= allowed)
            .Select(name => (Name: name, Slips: Distance(given.ToLowerInvariant(), name.ToLowerInvariant())))
            .Where(candidate => candidate.Slips <= allowed)
            .OrderBy(candidate => candidate.Slips)
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
    }

    /// <summary>A header in its plain form: lower case, with underscores for spaces.</summary>
    public static string Header(string text) =>
        string.Join('_', text.ToLowerInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Whether a column holds ids, which are matched exactly and never read as numbers.</summary>
    public static bool IsId(string column) =>
        column is "id" or "person_a" or "person_b" || column.EndsWith("_id", StringComparison.Ordinal);

    /// <summary>A keyword in its plain form: lower case, with hyphens for spaces and underscores.</summary>
    public static string Keyword(string text) => Header(text).Replace('_', '-');

    /// <summary>Insertions, deletions, substitutions and swaps of neighbors that turn one text into the other.</summary>
    private static int Distance(string from, string to)
    {
        int[] twoBack = new int[to.Length + 1], previous = [.. Enumerable.Range(0, to.Length + 1)], current = new int[to.Length + 1];
        for (var i = 1; i <= from.Length; i++)
        {
            current[0] = i;
            for (var j = 1; j <= to.Length; j++)
            {
                current[j] = Math.Min(Math.Min(previous[j], current[j - 1]) + 1, previous[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                {
                    current[j] = Math.Min(current[j], twoBack[j - 2] + 1);
                }
            }

            (twoBack, previous, current) = (previous, current, twoBack);
        }

        return previous[to.Length];
    }
}
