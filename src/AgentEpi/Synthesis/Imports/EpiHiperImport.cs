using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;

namespace AgentEpi.Synthesis.Imports;

/// <summary>
/// Reads an EpiHiper network and its person traits. See docs/imports.md. Programs write these files and they are the largest that we read,
/// so lines are split in place, with none of a table's allowances for how a spreadsheet saves.
/// </summary>
internal sealed class EpiHiperImport
{
    private const double LargestWeight = 1000;

    private readonly string path;
    private readonly InputFiles inputs;
    private readonly IdList ids;
    private readonly AttributeTable? traits;
    private readonly Dictionary<string, string>? personNames, placeNames;
    private readonly NetworkBuilder network = new();
    private readonly MirrorCheck mirror = new();
    private string[] columns = [];
    private Range[] cells = [];
    private string line = "";
    private int lineNumber = 2;
    private (string Id, int Row) lastTarget = ("", -1);
    private (string? Location, string Type, int Place) lastPlace = (null, "", -1);

    private EpiHiperImport(string folder, InputFiles inputs)
    {
        this.inputs = inputs;
        path = inputs.Note(ForeignTable.Find(folder, name => name.Contains("network", StringComparison.Ordinal))
            ?? throw new Location(folder).Error("there is no contactNetwork.txt, nor another table with \"network\" in its name."));
        (traits, ids) = ForeignTable.Find(folder, name => name.Contains("trait", StringComparison.Ordinal)
            && name.Contains("person", StringComparison.Ordinal)) is { } traitsPath
            ? ForeignTable.People(traitsPath, inputs)
            : (null, new IdList(null));
        (personNames, placeNames) = (OwnIds(folder, "person_ids", "pid", "person_id"), OwnIds(folder, "place_ids", "lid", "place_id"));
    }

    public static Population Read(string folder, InputFiles inputs, CancellationToken cancellation) =>
        new EpiHiperImport(folder, inputs).Read(cancellation);

    private Population Read(CancellationToken cancellation)
    {
        using var file = TextFile.Open(path, TextFile.Inspect(path, Limits.TableBytes));
        var header = EpiHiperHeader.Read(file.ReadLine(), new(path, 1));
        columns = (file.ReadLine() ?? "").Split(',', StringSplitOptions.TrimEntries);
        cells = new Range[columns.Length + 1];
        var rows = ReadEdges(file, header, cancellation);
        if (header.Edges is { } promised && promised != rows)
        {
            throw new Location(path, 1).Error($"numberOfEdges is {Numbers.Format(promised)}, but {Numbers.Format(rows)} rows follow. " +
                "If the file is not cut short, correct the number.");
        }

        if (mirror.FirstUnmatched is >= 0 and var person)
        {
            throw new Location(path)
                .Error($"a contact of person {ids[person]} is not listed in both directions with the same activities, " +
                "duration, location and weight. A contact here acts both ways, so add or correct its reverse.");
        }

        var people = traits ?? new AttributeTable(ids.Count);
        string[] names = [.. Enumerable.Range(0, ids.Count).Select(row => OwnId(personNames, ids[row], "person_ids"))];
        return network.Build(people.Set("person_id", new IdColumn(names, "", names.Length)), path, inputs);
    }

    private long ReadEdges(StreamReader file, EpiHiperHeader header, CancellationToken cancellation)
    {
        var (target, source, duration) = (Column("targetPID"), Column("sourcePID"), Column("duration"));
        var (targetActivity, sourceActivity) = (Column("targetActivity"), Column("sourceActivity"));
        var (location, active, weight) = (OptionalColumn("LID"), OptionalColumn("active"), OptionalColumn("weight"));
        long rows = 0, inactive = 0, loops = 0, mixed = 0;
        for (; NextRow(file); rows++)
        {
            cancellation.ThrowIfCancellationRequested();
            lastTarget = Cell(target).SequenceEqual(lastTarget.Id) && rows > 0 ? lastTarget : (Cell(target).ToString(), Person(target));
            var (person, other) = (lastTarget.Row, Person(source));
            var (own, others) = (Activity(header, targetActivity), Activity(header, sourceActivity));
            var minutes = Number(duration, header.UnitsInDay) * TimeOfDay.MinutesInDay / header.UnitsInDay
                * (weight < 0 ? 1 : Number(weight, LargestWeight));
            var isActive = active < 0 || Cell(active) is "true" || (Cell(active) is not "false" && Number(active, 1) > 0);
            if (!isActive || person == other)
            {
                (inactive, loops) = isActive ? (inactive, loops + 1) : (inactive + 1, loops);
                continue;
            }

            var place = Place(location < 0 ? [] : Cell(location), own == others ? own : Purposes.Stronger(own, others));
            mirror.Add(person, other, place, minutes);
            if (person < other)
            {
                network.Add(person, other, place, minutes);
                mixed += own == others ? 0 : 1;
            }
        }

        inputs.Count(path, inactive, $"edges left out because they are not active");
        inputs.Count(path, loops, $"edges left out because they join a person to themselves");
        inputs.Count(path, mixed, $"contacts of two different activities, such as work and school, filed under the more specific");
        return rows;
    }

    private bool NextRow(StreamReader file)
    {
        for (lineNumber++; file.ReadLine() is { } next; lineNumber++)
        {
            if (!string.IsNullOrWhiteSpace(line = next))
            {
                return line.AsSpan().Split(cells, ',') == columns.Length
                    ? true
                    : throw new Location(path, lineNumber).Error($"the row does not have the header's {columns.Length} cells.");
            }
        }

        return false;
    }

    private int Place(ReadOnlySpan<char> location, string type)
    {
        if (type != lastPlace.Type || !location.SequenceEqual(lastPlace.Location))
        {
            // AgentEpi's own export writes 0 for a contact with no place.
            var id = location.ToString();
            lastPlace = (id, type, id == "0" && placeNames is not null ? -1
                : network.Place(id is "" or "-1" ? null : OwnId(placeNames, id, "place_ids"), type));
        }

        return lastPlace.Place;
    }

    /// <summary>The table with which AgentEpi's own export leads back from EpiHiper's numbers to a population's ids, or null.</summary>
    private Dictionary<string, string>? OwnIds(string folder, string name, string numberColumn, string idColumn)
    {
        if (ForeignTable.Find(folder, stem => stem == name) is not { } found)
        {
            return null;
        }

        using var table = inputs.Table(found, numberColumn, idColumn);
        var (number, id, seen) = (table.Column(numberColumn), table.Column(idColumn), new IdList(found));
        Dictionary<string, string> names = [];
        while (table.Read())
        {
            names[table.Id(number)] = seen[seen.Add(table.Text(id), table.At(id))];
        }

        return names;
    }

    private string OwnId(Dictionary<string, string>? names, string number, string table) => names is null ? number
        : names.GetValueOrDefault(number) ?? throw new Location(path).Error($"there is no \"{number}\" in {table}.csv. Add it there.");

    private int OptionalColumn(string name) => Array.FindIndex(columns, each => each.Equals(name, StringComparison.OrdinalIgnoreCase));

    private int Column(string name) => OptionalColumn(name) is >= 0 and var column
        ? column
        : throw new Location(path, 2).Error($"the column \"{name}\" is missing.");

    private ReadOnlySpan<char> Cell(int column) => line.AsSpan(cells[column]).Trim(" \"");

    private Location At(int column) => new(path, lineNumber, $"column \"{columns[column]}\"");

    private int Person(int column) =>
        Cell(column) is [_, ..] id ? ids.Find(id, new(path, lineNumber)) : throw At(column).Error("the cell is empty.");

    private string Activity(EpiHiperHeader header, int column) => header.Activity(Cell(column)) ?? throw At(column).Error(
        $"\"{Cell(column)}\" is not an activity. The first line allows 1:1 to 1:{header.Activities.Length}.");

    private double Number(int column, double most) =>
        !Numbers.TryParse(Cell(column), out var number) ? throw At(column).Error($"\"{Cell(column)}\" is not a number.")
        : Numbers.RangeFault(number, 0, most, whole: false) is { } fault ? throw At(column).Error(fault)
        : number;
}
