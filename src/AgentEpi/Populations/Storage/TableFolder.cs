using AgentEpi.Files;

namespace AgentEpi.Populations.Storage;

/// <summary>Finds the tables of a folder by their names, in any letter case, with the ending of any format that can be read.</summary>
internal sealed class TableFolder(string folder, InputFiles inputs)
{
    private static readonly string[] Endings = [".csv", ".tsv", ".txt", ".csv.gz", ".tsv.gz", ".txt.gz", ".zip", ".csv.zip", ".xlsx",
        ".xls", ".parquet"];

    public static bool Holds(string folder, string table) => Files(folder).Any(file => IsReadable(file, table));

    /// <summary>The table's path, or null. Warns of a file that seems meant for it but is not read.</summary>
    public string? Find(string table)
    {
        switch (Files(folder).Where(file => IsReadable(file, table)).ToList())
        {
            case [var first, var second, ..]:
                throw new Location(folder).Error($"both {first} and {second} are here. Keep one of them.");
            case [var only]:
                return Path.Combine(folder, only);
            default:
                if (Lookalike(table) is { } file)
                {
                    inputs.Warn(new Location(Path.Combine(folder, file)), $"this file is not read. To use it, save it as {table}.csv.");
                }

                return null;
        }
    }

    public string Require(string table) => Find(table) ?? throw new Location(folder).Error(
        $"there is no {table}.csv." + (Lookalike(table) is { } file ? $" Save {file} as CSV under that name." : ""));

    private static IEnumerable<string> Files(string folder) =>
        Directory.EnumerateFiles(folder).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal);

    private static bool IsReadable(string file, string table) =>
        Endings.Any(ending => file.Equals(table + ending, StringComparison.OrdinalIgnoreCase));

    private string? Lookalike(string table) =>
        Files(folder).FirstOrDefault(file => Spelling.Nearest(file.Split('.')[0], [table]) is not null);
}
