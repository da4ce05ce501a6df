using AgentEpi.Files;
using AgentEpi.Populations.Attributes;
using AgentEpi.Populations.Scheduling;
using AgentEpi.Sampling;

namespace AgentEpi.Populations.Storage;

/// <summary>
/// A population as a folder of tables that people write by hand, or from R or pandas. Writing and reading one changes nothing.
/// </summary>
internal static class PlainTables
{
    // The walks between galleries belong to the population, so a study's seed does not move them.
    private static readonly RandomKey Walks = RandomKey.FromSeed(0).With("plain tables");

    public static bool AreIn(string folder) => Directory.Exists(folder) && TableFolder.Holds(folder, "people");

    public static Population Read(string folder, InputFiles inputs)
    {
        var tables = new TableFolder(folder, inputs);
        var (peoplePath, visitsPath, contactsPath) = (tables.Require("people"), tables.Find("visits"), tables.Find("contacts"));
        if (visitsPath is null && contactsPath is null)
        {
            throw new Location(folder).Error("there is no visits.csv and no contacts.csv, so nobody meets anybody. Add one of them.");
        }

        var choicesPath = tables.Find("choices");
        var (people, personIds) = PeopleTable.Read(peoplePath, inputs, choicesPath is null ? [] : ChoicesTable.Kinds(choicesPath, inputs));
        var (places, placeIds) = (visitsPath is null ? tables.Find("places") : tables.Require("places")) is { } placesPath
            ? PlacesTable.Read(placesPath, inputs)
            : PlacesTable.None();
        var builder = new ScheduleBuilder();
        if (visitsPath is not null)
        {
            VisitsTable.Read(visitsPath, inputs, personIds, placeIds, builder);
        }

        var links = contactsPath is null ? null : ContactsTable.Read(contactsPath, inputs, personIds, placeIds, builder.Patterns);
        if (builder.Bookings.IsEmpty && links is null)
        {
            throw new Location(visitsPath ?? contactsPath!).Error("the table has no rows, so nobody meets anybody.");
        }

        var population = new Population(people, places, builder.Build(people, places, Walks))
        {
            Links = links,
            ChoiceRules = choicesPath is null ? [] : ChoicesTable.Read(choicesPath, inputs, people, places),
            Details = ((string[])["zones", "fit"]).Where(name => tables.Find(name) is not null)
                .ToDictionary(name => name, name => ReadZones(tables.Find(name)!, inputs)),
        };
        RefuseCrowdedRooms(population, new Location(visitsPath ?? folder));
        WarnOfIdlePeople(population, personIds, inputs);
        return population;
    }

    /// <summary>Writes the tables into a folder, and removes any optional one that this population does not have.</summary>
    public static void Write(Population population, string folder)
    {
        Directory.CreateDirectory(folder);
        foreach (var name in (string[])["contacts", "choices", "zones"])
        {
            File.Delete(PathOf(name));
        }

        population.People.Table.WriteCsv(PathOf("people"));
        population.Places.Table.WriteCsv(PathOf("places"));
        VisitsTable.Write(population, PathOf("visits"));
        if (population.Links is { } links)
        {
            ContactsTable.Write(population, links, PathOf("contacts"));
        }

        if (population.ChoiceRules.Count > 0)
        {
            ChoicesTable.Write(population.ChoiceRules, PathOf("choices"));
        }

        foreach (var (name, table) in population.Details)
        {
            table.WriteCsv(PathOf(name));
        }

        string PathOf(string name) => Path.Combine(folder, name + ".csv");
    }

    private static AttributeTable ReadZones(string path, InputFiles inputs)
    {
        using var table = inputs.Table(path);
        var columns = new ColumnCollector(table);
        while (table.Read())
        {
            columns.AddRow();
        }

        return columns.Build();
    }

    private static void RefuseCrowdedRooms(Population population, Location visits)
    {
        var counts = new int[population.Rooms.Count];
        foreach (var visit in population.Timetable.Visits)
        {
            if (++counts[visit.Room] > Limits.VisitsToRoom)
            {
                var place = population.Places.Ids.Text(population.Rooms.PlaceOf[visit.Room]);
                throw visits.Error($"the room \"{population.Rooms.Name(visit.Room)}\" of \"{place}\" has over "
                    + $"{Numbers.Format(Limits.VisitsToRoom)} visits, which is the limit. Give the place more rooms, or a room_capacity.");
            }
        }
    }

    private static void WarnOfIdlePeople(Population population, IdIndex personIds, InputFiles inputs)
    {
        var idle = BitSet.Where(population.PersonCount, person =>
            population.Timetable.ByPerson[person].IsEmpty && (population.Links is not { } links || links[person].IsEmpty));
        if (idle.Count() is > 0 and var count)
        {
            var first = idle.Rows().First();
            var who = count == 1 ? "has" : $"and {Numbers.Format(count - 1)} more have";
            inputs.Warn(
                personIds.At(first), $"\"{personIds[first]}\" {who} no visit and no contact, and so cannot catch or spread a disease.");
        }
    }
}
