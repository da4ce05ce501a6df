using AgentEpi.Files;
using AgentEpi.Populations.Scheduling;

namespace AgentEpi.Populations.Storage;

/// <summary>Reads and writes visits.csv.</summary>
internal static class VisitsTable
{
    private const long SpareRooms = 50_000;
    private const long SpareRoomsPerPlace = 100;

    private static readonly string[] Known = ["person_id", "place_id", "room", "start", "end", "days", "fallback_for"];

    /// <summary>Adds the table's rows to an empty builder, and refuses a person who is in two places at once.</summary>
    public static void Read(string path, InputFiles inputs, IdIndex people, IdIndex places, ScheduleBuilder builder)
    {
        using var table = inputs.Table(path, "person_id", "place_id", "start", "end");
        table.WarnOfHeaders(inputs, Known, keepsOthers: false);
        var (person, place, room) = (table.Column("person_id"), table.Column("place_id"), table.OptionalColumn("room"));
        var (start, end, fallback) = (table.Column("start"), table.Column("end"), table.OptionalColumn("fallback_for"));
        var days = new PatternColumn(table, builder.Patterns, inputs);
        var clashes = new ClashFinder(table.Path, people, places, builder);
        var (highestRooms, numberedRooms) = (new int[places.Count], 0L);
        while (table.Read())
        {
            var (who, where) = (people.Find(table, person), places.Find(table, place));
            var booking = new Booking(who, where, Booking.ByRule, (ushort)table.Time(start), (ushort)table.Time(end), days.Read());
            if (booking.Start == booking.UnwrappedEnd)
            {
                throw table.At(end).Error("the visit ends when it starts. For a whole day, write 00:00 to 24:00.");
            }

            booking.Room = table.OptionalText(room) is { } name ? builder.NamedRoom(booking.Place, name) : Booking.ByRule;
            if (booking.Room >= highestRooms[booking.Place])
            {
                numberedRooms += booking.Room + 1 - highestRooms[booking.Place];
                highestRooms[booking.Place] = booking.Room + 1;
                if (numberedRooms > SpareRooms + (SpareRoomsPerPlace * places.Count) + people.Count)
                {
                    throw table.At(room).Error($"\"{table.Text(room)}\" stands for the last of that many numbered rooms, which makes "
                        + "far more rooms than this population can use. For a room's name, leave out the #.");
                }
            }

            var index = builder.Add(booking);
            var forPlace = places.FindOptional(table, fallback);
            if (forPlace == booking.Place)
            {
                throw table.At(fallback).Error(
                    "a visit cannot be a fallback for its own place. Name the place whose closure brings it about.");
            }

            clashes.Note(table.Line, forPlace);
            if (forPlace >= 0)
            {
                builder.MakeFallback(index, forPlace);
            }
        }

        clashes.RefuseAny();
    }

    /// <summary>Writes every stay with its room, so that reading has nothing left to draw.</summary>
    public static void Write(Population population, string path)
    {
        var (timetable, fallbacks, rooms) = (population.Timetable, population.Fallbacks, population.Rooms);
        var times = Enumerable.Range(0, TimeOfDay.MinutesInDay + 1).Select(TimeOfDay.Format).ToArray();
        var roomNames = RoomNames(rooms);
        using var table = new TableWriter(path, fallbacks.Length > 0 ? Known : Known[..^1]);
        List<(Visit Visit, ushort Pattern, int ForPlace)> rows = [];
        for (int person = 0, next = 0; person < population.PersonCount; person++)
        {
            rows.Clear();
            for (var visit = timetable.First(person); visit < timetable.First(person + 1); visit++)
            {
                rows.Add((timetable.Visits[visit], timetable.PatternOf(visit), -1));
            }

            for (; next < fallbacks.Length && fallbacks[next].Person == person; next++)
            {
                rows.Add((fallbacks[next].Visit, fallbacks[next].Pattern, fallbacks[next].ForPlace));
            }

            // The first visit to a home or hotel is the one that gives the person's home.
            var home = population.Homes[person];
            if (rows.FindIndex(row => row.Visit.Room == home) is > 0 and var atHome)
            {
                rows.Insert(0, rows[atHome]);
                rows.RemoveAt(atHome + 1);
            }

            var id = population.People.Ids.Text(person);
            foreach (var (visit, pattern, forPlace) in rows)
            {
                table.Cell(id).Cell(population.Places.Ids.Text(rooms.PlaceOf[visit.Room])).Cell(roomNames[visit.Room]);
                table.Cell(times[visit.Start]).Cell(times[visit.End]).Cell(PatternColumn.Text(population.Patterns[pattern]));
                if (fallbacks.Length > 0)
                {
                    table.Cell(forPlace < 0 ? "" : population.Places.Ids.Text(forPlace));
                }

                table.EndRow();
            }
        }
    }

    /// <summary><see cref="Rooms.Name"/> for all rooms in one pass.</summary>
    private static string[] RoomNames(Rooms rooms)
    {
        var names = new string[rooms.Count];
        List<string> numbered = [];
        for (int room = 0, number = 0; room < names.Length; room++)
        {
            number = room > 0 && rooms.PlaceOf[room] == rooms.PlaceOf[room - 1] ? number : 0;
            if (number == numbered.Count)
            {
                numbered.Add(Rooms.NumberedName(number));
            }

            names[room] = rooms.Names.GetValueOrDefault(room) ?? numbered[number++];
        }

        return names;
    }
}
