using AgentEpi.Files;

namespace AgentEpi.Populations.Storage;

/// <summary>Reads people.csv.</summary>
internal static class PeopleTable
{
    private const int OldestYears = 130;

    private static readonly string[] Kinds = [People.Resident, "tourist", "business"];
    private static readonly string[] Roles = [People.CareResident, "care-staff", "care-visitor"];
    private static readonly string[] Known = ["person_id", "household_id", "kind", "role", "age", "sex", "mean_stay_days"];

    public static (People People, IdIndex Ids) Read(string path, InputFiles inputs, IEnumerable<string> furtherKinds)
    {
        string[] kinds = [.. Kinds.Union(furtherKinds)];
        using var table = inputs.Table(path, "person_id");
        table.WarnOfHeaders(inputs, Known, keepsOthers: true);
        var ids = new IdIndex(table.Path);
        var columns = new ColumnCollector(table)
            .Ids("person_id", ids)
            .Texts("kind", column => table.OptionalKeyword(column, kinds) ?? People.Resident)
            .Texts("role", column => table.OptionalKeyword(column, Roles) ?? "")
            .Quantities("age", 0, OldestYears)
            .Quantities("mean_stay_days", 1, double.MaxValue);
        while (table.Read())
        {
            columns.AddRow();
            if (ids.Count > Limits.People)
            {
                throw table.At().Error($"there are over {Numbers.Format(Limits.People)} people, which is the limit.");
            }
        }

        var people = ids.Count > 0
            ? new People(columns.Build())
            : throw new Location(table.Path).Error("the table has no rows. List the people.");
        RefuseSplitParties(people, ids);
        return (people, ids);
    }

    private static void RefuseSplitParties(People people, IdIndex ids)
    {
        if (people.Table["mean_stay_days"] is not { } stays)
        {
            return;
        }

        var firstMembers = new int[(2 * people.Count) + 1];
        Array.Fill(firstMembers, -1);
        for (var person = 0; person < people.Count; person++)
        {
            ref var first = ref firstMembers[people.Parties(person)];
            first = first < 0 ? person : first;
            if (stays.Text(person) != stays.Text(first))
            {
                throw (ids.At(person) with { Part = "column \"mean_stay_days\"" }).Error(
                    $"\"{ids[person]}\" has {Stay(person)}, but \"{ids[first]}\" of the same household has {Stay(first)} "
                    + $"on line {ids.At(first).Line}. A party leaves together, so give its members one value.");
            }
        }

        string Stay(int person) => stays.Text(person) is { Length: > 0 } days ? days : "none";
    }
}
