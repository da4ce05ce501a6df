using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Synthesis.Demography;

namespace AgentEpi.Synthesis.Census;

/// <summary>Reads a sample from linked files of households and people, such as the Census Bureau's PUMS.</summary>
internal sealed class Microdata
{
    private readonly List<Entry> households = [];

    // Null for a household that was left out.
    private readonly Dictionary<string, Entry?> byId = [];
    private readonly OrderedDictionary<string, bool> occupations = [];

    /// <param name="areas">Those in which the region's zones lie, or null when the crosswalk gives none.</param>
    public static Sample Read(Setting setting, HashSet<string>? areas, IReadOnlyList<Control> controls, InputFiles inputs)
    {
        var (ofHouseholds, ofPeople) = (setting.Allow("households", "people").Required("households"), setting.Required("people"));
        var wanted = controls.SelectMany(control => control.Who.ColumnNames).ToHashSet();
        using var householdFile = SampleFile.Open(ofHouseholds, inputs, ["id", "weight", "area", "income"], wanted, "where");
        if (householdFile.Has("area") != areas is not null)
        {
            throw ofHouseholds.Error("\"area\" must be a field of both the sample's households and the crosswalk, or of neither.");
        }

        var microdata = new Microdata();
        microdata.ReadHouseholds(householdFile, Selector.Read(ofHouseholds["where"]), areas, inputs);
        var shared = householdFile.Kept.ToList();
        using var personFile = SampleFile.Open(ofPeople, inputs, ["household", "age", "sex", "occupation"],
            wanted.Except(shared.Select(each => each.Name)), "employed", "married", "divorced_or_widowed");
        microdata.ReadPeople(personFile, ofPeople, inputs);
        var own = personFile.Kept.ToList();
        return own.Select(each => each.Name).Intersect(shared.Select(each => each.Name)).FirstOrDefault() is { } twice
            ? throw ofPeople.Error($"the column \"{twice}\" is kept from both files. Keep it from one.")
            : microdata.households.Exists(household => household.Members.Exists(member => member.Person.Age >= Person.AdultAge))
            ? microdata.Link(shared, own)
            : throw setting.Error("no household with a weight and an adult is left in the sample. Check \"where\", and that both files " +
                "and the crosswalk write their ids and areas alike; leading zeros count.");
    }

    private static Selector? Test(Setting? setting) => setting is null ? null : Selector.Read(setting);

    private void ReadHouseholds(SampleFile file, Selector where, HashSet<string>? areas, InputFiles inputs)
    {
        List<Location> nowhere = [];
        while (file.Read())
        {
            var (id, area) = (file.Id("id"), areas is null || file.Optional("area") is null ? "" : file.Id("area"));
            if (areas is not null && area.Length == 0)
            {
                nowhere.Add(file.Location);
            }

            var weight = !file.Matches(where) || areas?.Contains(area) == false ? 0
                : file.Has("weight") ? file.Required("weight").Number(0, 1e9) : 1;
            var entry = weight == 0 ? null : new Entry(households.Count, weight, area,
                file.Optional("income") is { } income ? Household.RoundIncome(income.Number()) : Household.UnknownIncome);
            if (!byId.TryAdd(id, entry))
            {
                throw file.Location.Error($"the household id \"{id}\" is used twice.");
            }

            if (entry is not null)
            {
                households.Add(entry);
                file.Keep();
            }
        }

        if (nowhere.Count > 0)
        {
            inputs.Warn(nowhere[0], $"households without an area are left out: {nowhere.Count}, from this row on.");
        }
    }

    private void ReadPeople(SampleFile file, Setting setting, InputFiles inputs)
    {
        var (employed, married, parted) = (Test(setting["employed"]), Test(setting["married"]), Test(setting["divorced_or_widowed"]));
        if (employed is null && !file.Has("occupation"))
        {
            inputs.Warn(setting.Location, "nobody is employed, since the sample has neither \"employed\" nor an occupation.");
        }

        var (row, strays) = (0, new List<Location>());
        while (file.Read())
        {
            if (!byId.TryGetValue(file.Id("household"), out var household))
            {
                strays.Add(file.Location);
            }

            if (household is null)
            {
                continue;
            }

            var status = married is not null && file.Matches(married) ? MaritalStatus.Married
                : parted is not null && file.Matches(parted) ? MaritalStatus.DivorcedOrWidowed
                : married is null ? MaritalStatus.Unknown : MaritalStatus.Unmarried;
            var isFemale = file.Required("sex").Keyword("male", "female", "m", "f", "1", "2") is "female" or "f" or "2";
            var age = (byte)Math.Min(Person.OldestAge, file.Required("age").Number(0, 125));
            var works = employed is null ? file.Optional("occupation") is not null : file.Matches(employed);
            household.Members.Add((new(0, age, isFemale, status, works ? Occupation(file) : default), row++));
            file.Keep();
        }

        if (strays.Count > 0)
        {
            inputs.Warn(strays[0], $"people whose household is not in the household file are left out: {strays.Count}, from this row on.");
        }
    }

    private byte Occupation(SampleFile file)
    {
        occupations.TryAdd(file.Optional("occupation")?.Text() ?? "worker", true, out var index);
        return index < byte.MaxValue
            ? (byte)(index + 1)
            : throw file.Location.Error($"there are over {byte.MaxValue} occupations. List so fine a column under \"keep\" instead.");
    }

    /// <summary>Vacant homes have no people, and are left out.</summary>
    private Sample Link(List<(string Name, CodedColumn Cells)> shared, List<(string Name, CodedColumn Cells)> own)
    {
        var occupied = households.FindAll(household => household.Members.Count > 0);
        var rows = occupied.SelectMany(household => household.Members.Select(member => (Household: household.Row, member.Row))).ToList();
        var roster = new Roster(rows.Count);
        foreach (var household in occupied)
        {
            roster.Add(new(0, 0, 0, household.Income, 0, 0, 0), [.. household.Members.Select(member => member.Person)]);
        }

        var columns = Sample.Sizes(roster);
        shared.ForEach(each => columns.Set(each.Name, CodedColumn.Of(rows.Select(row => each.Cells.Text(row.Household)))));
        string[] householdColumns = [.. columns.Columns.Keys];
        own.ForEach(each => columns.Set(each.Name, CodedColumn.Of(rows.Select(row => each.Cells.Text(row.Row)))));
        return new(roster, [.. occupied.Select(each => each.Weight)], [.. occupied.Select(each => each.Area)], occupations.Keys, columns,
            householdColumns);
    }

    private sealed record Entry(int Row, double Weight, string Area, int Income)
    {
        public List<(Person Person, int Row)> Members { get; } = [];
    }
}
