using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Synthesis.Imports;

/// <summary>The files of an RTI synthetic population, in its original layout or in FRED's later one.</summary>
internal sealed class FredTables
{
    public const string School = "school";
    public const string Work = "work";

    private readonly string folder;
    private readonly InputFiles inputs;
    private readonly IdList personIds = new(null);

    public FredTables(string folder, InputFiles inputs, CancellationToken cancellation)
    {
        (this.folder, this.inputs) = (folder, inputs);
        PeoplePath = Require("people");
        var households = ReadDwellings(Require("households"), isGroup: false);
        var (schools, workplaces) = (ReadSites("schools", School), ReadSites("workplaces", Work));
        ReadPeople(PeoplePath, "sp_hh_id", households, 0, schools, workplaces, cancellation);
        if ((Find("gq") ?? Find("gq_people")) is not null)
        {
            var first = Dwellings.Count;
            ReadPeople(Require("gq_people"), "sp_gq_id", ReadDwellings(Require("gq"), isGroup: true), first, [], [], cancellation);
        }

        if (People.Count == 0)
        {
            throw new Location(PeoplePath).Error("the table has no rows. List the people.");
        }
    }

    public string PeoplePath { get; }

    /// <summary>The households, then the group quarters.</summary>
    public List<Dwelling> Dwellings { get; } = [];

    public List<Resident> People { get; } = [];

    /// <summary>X is the later layout's blank.</summary>
    private static string? Given(TableReader table, int column) => table.OptionalId(column) is not "X" and var text ? text : null;

    private static GeoPoint Position(TableReader table) =>
        new(table.Number(table.Column("longitude"), -180, 180), table.Number(table.Column("latitude"), -89, 89));

    private string? Find(string name) => ForeignTable.Find(folder, stem => stem == name
        || stem.EndsWith(name is "schools" or "workplaces" ? $"_{name}" : $"synth_{name}", StringComparison.Ordinal));

    private string Require(string name) => Find(name) ?? throw new Location(folder).Error(
        $"there is no {name}.txt, nor a file whose name ends in synth_{name}.txt. Name the folder of one county.");

    private IdList ReadDwellings(string path, bool isGroup)
    {
        using var table = inputs.Table(path, "sp_id", "stcotrbg", "latitude", "longitude");
        var (ids, id, zone, income) =
            (new IdList(path), table.Column("sp_id"), table.Column("stcotrbg"), table.OptionalColumn("hh_income"));
        while (table.Read())
        {
            ids.Add(table.Id(id), table.At(id));
            Dwellings.Add(new(
                table.Id(id), table.Id(zone), Position(table), Given(table, income) is null ? "" : Numbers.Format(table.Number(income)),
                isGroup ? GroupQuarters.Read(table, table.Column("gq_type")) : null));
        }

        return ids;
    }

    /// <summary>A file for several counties lists a place once for each county that sends people to it.</summary>
    private Dictionary<string, Site> ReadSites(string name, string type)
    {
        Dictionary<string, Site> sites = [];
        using var table = inputs.Table(Require(name), "sp_id", "latitude", "longitude");
        var (id, title) = (table.Column("sp_id"), table.OptionalColumn("name"));
        while (table.Read())
        {
            var site = new Site($"{type}-{table.Id(id)}", type, Position(table), table.OptionalText(title) ?? "", "");
            if (!sites.TryAdd(table.Id(id), site) && sites[table.Id(id)] != site)
            {
                throw table.At(id).Error($"the id \"{table.Id(id)}\" is repeated, for a different place. Keep one row for it.");
            }
        }

        return sites;
    }

    private void ReadPeople(
        string path, string homeColumn, IdList homes, int firstHome, Dictionary<string, Site> schools, Dictionary<string, Site> workplaces,
        CancellationToken cancellation)
    {
        using var table = inputs.Table(path, "sp_id", homeColumn, "age", "sex");
        var (id, home, age, sex) = (table.Column("sp_id"), table.Column(homeColumn), table.Column("age"), table.Column("sex"));
        var (school, work, race, unlisted) = (Membership("school_id"), Membership("work_id"), table.OptionalColumn("race"), 0);
        while (table.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            personIds.Add(table.Id(id), table.At(id));
            var dwelling = firstHome + homes.Find(table, home);
            var daytime = Dwellings[dwelling] is { Quarters: { DaytimeType: { } type } quarters } shared
                ? new Site($"{type}-of-{shared.Id}", type, shared.Position, "", quarters.Name)
                : null;
            People.Add(new(
                table.Id(id), dwelling, (byte)table.Integer(age, 0, 130), table.Sex(sex), string.Intern(Given(table, race) ?? ""),
                daytime?.Type == School ? daytime : Attended(school, schools), daytime?.Type == Work ? daytime
                    : Attended(work, workplaces)));
        }

        inputs.Count(path, unlisted, $"schools and workplaces of people that are not in their files, and so are not attended");

        int Membership(string name) => homeColumn != "sp_hh_id" ? -1
            : table.OptionalColumn($"sp_{name}") is >= 0 and var column ? column : table.Column(name);

        Site? Attended(int column, Dictionary<string, Site> sites)
        {
            var given = Given(table, column);
            unlisted += given is null || sites.ContainsKey(given) ? 0 : 1;
            return given is null ? null : sites.GetValueOrDefault(given);
        }
    }

    /// <param name="Quarters">Null for a household.</param>
    internal sealed record Dwelling(string Id, string Zone, GeoPoint Position, string Income, GroupQuarters? Quarters);

    /// <summary>A school or a workplace.</summary>
    internal sealed record Site(string Id, string Type, GeoPoint Position, string Name, string Tags);

    internal readonly record struct Resident(string Id, int Dwelling, byte Age, string Sex, string Race, Site? School, Site? Work);
}
