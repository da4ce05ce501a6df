using AgentEpi.Files;
using AgentEpi.Populations.Attributes;
using AgentEpi.Populations.Scheduling;

namespace AgentEpi.Populations.Storage;

/// <summary>The stored form of a population: its arrays as they lie in memory. The same population gives the same bytes.</summary>
internal static class PopulationStore
{
    public const string FileName = "population.bin";

    /// <summary>Raise it with any change to what is written, the layout of visits, fallbacks and links included.</summary>
    public const int Format = 1;

    private const string Signature = "AgentEpi population\n";

    private enum ColumnForm
    {
        Coded,
        Ids,
        Integers,
        Floats,
        Doubles,
    }

    public static void Write(Population population, string path)
    {
        using var file = new BlockWriter(path, Signature, Format);
        WriteTable(file, population.People.Table);
        WriteTable(file, population.Places.Table);
        WriteSchedule(file, population);
        file.Array(population.Links?.Starts ?? []);
        file.Array(population.Links?.Items ?? []);
        file.List(population.ChoiceRules, rule =>
        {
            file.Text(rule.Kind);
            file.Text(rule.PlaceType);
            file.Number(rule.Origin.Longitude);
            file.Number(rule.Origin.Latitude);
            file.Number(rule.DecayMeters);
        });
        file.List([.. population.Details.Keys.Order(StringComparer.Ordinal)], name =>
        {
            file.Text(name);
            WriteTable(file, population.Details[name]);
        });
        file.Texts(population.Warnings);
        file.Commit();
    }

    /// <exception cref="InputException">The file is absent, cut short, damaged, of a newer format or no stored population.</exception>
    public static Population Read(string path)
    {
        using var file = new BlockReader(path, Signature, Format, "stored population");
        return new(new People(ReadTable(file)), new Places(ReadTable(file)), ReadSchedule(file))
        {
            Links = new Grouped<Link>(file.Array<int>(), file.Array<Link>()) is { Starts.Length: > 0 } links ? links : null,
            ChoiceRules = file.List(() => new ChoiceRule(file.Text(), file.Text(), new(file.Number(), file.Number()), file.Number())),
            Details = file.List(() => (file.Text(), ReadTable(file))).ToDictionary(),
            Warnings = file.Texts(),
        };
    }

    private static void WriteSchedule(BlockWriter file, Population population)
    {
        int[] namedRooms = [.. population.Rooms.Names.Keys.Order()];
        file.Array(population.Rooms.PlaceOf);
        file.Array(namedRooms);
        file.List(namedRooms, room => file.Text(population.Rooms.Names[room]));
        file.List(population.Patterns, pattern => file.Text(pattern.Text));
        file.Array(population.Timetable.ByPerson.Starts);
        file.Array(population.Timetable.Visits);
        file.Array(population.Timetable.Patterns);
        file.Array(population.Homes);
        file.Array(population.Fallbacks);
    }

    private static Schedule ReadSchedule(BlockReader file) => new(
        new Rooms(file.Array<int>(), file.Array<int>().Zip(file.Texts()).ToDictionary()),
        file.List(() => DayPattern.Parse(file.Text(), new Location(FileName))),
        new Timetable(new(file.Array<int>(), file.Array<Visit>()), file.Array<ushort>()),
        file.Array<int>(),
        file.Array<Fallback>());

    private static void WriteTable(BlockWriter file, AttributeTable table)
    {
        file.Integer(table.Count);
        file.List(table.Columns, column =>
        {
            file.Text(column.Key);
            WriteColumn(file, column.Value);
        });
    }

    private static AttributeTable ReadTable(BlockReader file)
    {
        var table = new AttributeTable(file.Integer());
        for (var left = file.Integer(); left > 0; left--)
        {
            table.Set(file.Text(), ReadColumn(file, table.Count));
        }

        return table;
    }

    private static void WriteColumn(BlockWriter file, Column column)
    {
        switch (column)
        {
            case IdColumn ids:
                file.Integer((int)ColumnForm.Ids);
                file.Texts(ids.Names);
                file.Text(ids.Prefix);
                break;
            case NumberColumn<int> integers:
                file.Integer((int)ColumnForm.Integers);
                file.Array(integers.Values);
                break;
            case NumberColumn<float> floats:
                file.Integer((int)ColumnForm.Floats);
                file.Array(floats.Values);
                break;
            case NumberColumn<double> doubles:
                file.Integer((int)ColumnForm.Doubles);
                file.Array(doubles.Values);
                break;
            default:
                file.Integer((int)ColumnForm.Coded);
                column.Coded().Write(file);
                break;
        }
    }

    private static Column ReadColumn(BlockReader file, int rows) => (ColumnForm)file.Integer() switch
    {
        ColumnForm.Ids => new IdColumn(file.Texts(), file.Text(), rows),
        ColumnForm.Integers => new NumberColumn<int>(file.Array<int>()),
        ColumnForm.Floats => new NumberColumn<float>(file.Array<float>()),
        ColumnForm.Doubles => new NumberColumn<double>(file.Array<double>()),
        _ => CodedColumn.Read(file),
    };
}
