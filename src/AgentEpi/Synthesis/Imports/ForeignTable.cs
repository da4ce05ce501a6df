using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Populations.Storage;

namespace AgentEpi.Synthesis.Imports;

/// <summary>What other simulators' tables have in common: their files' names, ids written as 29.0, and −1 for a blank.</summary>
internal static class ForeignTable
{
    private const int OldestYears = 130;

    /// <summary>The one file of a folder whose name, in lower case and without its endings, passes a test; or null.</summary>
    public static string? Find(string folder, Func<string, bool> isMeant) => Directory.EnumerateFiles(folder).Order(StringComparer.Ordinal)
        .Where(path => Stem(path) is { } stem && isMeant(stem)).ToList() switch
    {
        [var first, var second, ..] => throw new Location(folder).Error(
            $"both {Path.GetFileName(first)} and {Path.GetFileName(second)} are here. Keep one, or join them end to end."),
        var found => found.FirstOrDefault(),
    };

    /// <summary>An id that must be there, without the .0 that pandas gives to whole numbers.</summary>
    public static string Id(this TableReader table, int column) =>
        table.Text(column) is var text && text is [_, .., '.', '0'] && !text.AsSpan(1, text.Length - 3).ContainsAnyExceptInRange('0', '9')
            && text[0] is '-' or (>= '0' and <= '9') ? text[..^2] : text;

    public static string? OptionalId(this TableReader table, int column) =>
        table.OptionalText(column) is not null && table.Id(column) is not "-1" and var id ? id : null;

    /// <summary>The codes 1 and 2 are the census's.</summary>
    public static string Sex(this TableReader table, int column) => table.OptionalId(column) switch
    {
        "1" or "M" or "m" => "male",
        "2" or "F" or "f" => "female",
        var other => other ?? "",
    };

    /// <summary>People with a <c>pid</c> each. Columns take AgentEpi's names where they mean the same, and the rest are kept.</summary>
    public static (AttributeTable Table, IdList Ids) People(string path, InputFiles inputs)
    {
        using var table = inputs.Table(path, "pid");
        var (ids, pid) = (new IdList(path), table.Column("pid"));
        var sex = table.OptionalColumn("sex") >= 0 ? "sex" : "gender";
        var columns = new ColumnCollector(table);
        foreach (var name in table.Header)
        {
            columns.Texts(name, column => table.Value(column) is not "-1" and var text ? text : "");
        }

        columns.Texts("pid", _ => "").Texts("hid", column => table.OptionalId(column) ?? "").Texts(sex, table.Sex)
            .Texts("age", column => table.OptionalId(column) is null ? "" : Numbers.Format(table.Number(column, 0, OldestYears)));
        while (table.Read())
        {
            ids.Add(table.Id(pid), table.At(pid));
            columns.AddRow();
        }

        var people = ids.Count > 0
            ? new AttributeTable(ids.Count).Set("person_id", ids.ToColumn())
            : throw new Location(path).Error("the table has no rows. List the people.");
        foreach (var (name, column) in columns.Build().Columns.Where(column => column.Key != "pid"))
        {
            var hasOtherMeaningHere = name is "person_id" or "kind" or "role" or "mean_stay_days";
            people.Set(name == "hid" ? "household_id" : name == sex ? "sex" : hasOtherMeaningHere ? $"source_{name}" : name, column);
        }

        return (people, ids);
    }

    /// <summary>Unknown where the columns are absent or blank, or both are −1.</summary>
    public static GeoPoint Position(this TableReader table, int longitude, int latitude)
    {
        table.CheckPaired(longitude, latitude);
        return (table.OptionalNumber(longitude, -180, 180), table.OptionalNumber(latitude, -90, 90))
            is ({ } east, { } north) and not (-1, -1)
            ? new(east, north)
            : GeoPoint.Unknown;
    }

    /// <summary>Warns of something that befell some rows or people, if it befell any.</summary>
    public static void Count(this InputFiles inputs, string path, long count, FormattableString what)
    {
        if (count > 0)
        {
            inputs.Warn(new Location(path), $"{FormattableString.Invariant(what)}: {Numbers.Format(count)}.");
        }
    }

    private static string? Stem(string path)
    {
        var name = Path.GetFileName(path).ToLowerInvariant();
        name = name.EndsWith(".gz", StringComparison.Ordinal) ? name[..^3] : name;
        return Path.GetExtension(name) is ".csv" or ".tsv" or ".txt" ? name[..^4] : null;
    }
}
