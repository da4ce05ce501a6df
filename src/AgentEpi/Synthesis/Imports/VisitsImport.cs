using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Populations.Scheduling;

namespace AgentEpi.Synthesis.Imports;

/// <summary>Reads a week of visits timed in seconds, as Loimos and the University of Virginia publish them. See docs/imports.md.</summary>
internal sealed class VisitsImport(string folder, InputFiles inputs)
{
    public const int UsualRoomCapacity = 25;

    private const int SecondsInWeek = 60 * Week.Minutes;
    private const byte Trip = 0, Home = 1, Other = 4;

    private static readonly string[] Activities = ["trip", "home", "work", "shop", "other", "school", "college", "religion"];

    private readonly List<(int Person, int Place, int Start, int End, byte Activity)> visits = [];
    private readonly List<GeoPoint> positions = [];
    private readonly Dictionary<int, string> households = [];
    private readonly string path = Find(folder, "visits", "location_assignment") ?? throw new Location(folder).Error(
        "there is no visits.csv, with the columns pid, lid, start_time and duration.");

    /// <param name="roomCapacity">The most people in a room, anywhere but at home.</param>
    public Population Read(int roomCapacity, CancellationToken cancellation)
    {
        var (table, personIds) = Find(folder, "people", "person", "persons") is { } peoplePath
            ? ForeignTable.People(peoplePath, inputs)
            : (null, new IdList(null));
        var placeIds = ReadLocations();
        ReadVisits(personIds, placeIds, cancellation);
        table ??= new AttributeTable(personIds.Count).Set("person_id", personIds.ToColumn());
        if (table["household_id"] is null && households.Count > 0)
        {
            table.Set("household_id",
                CodedColumn.Of(Enumerable.Range(0, table.Count).Select(row => households.GetValueOrDefault(row, ""))));
        }

        var (people, places) = (new People(table), Describe(placeIds, roomCapacity));
        return new(people, places, Book(people, cancellation).Build(people, places, default, cancellation));
    }

    private static string? Find(string folder, params string[] names) =>
        ForeignTable.Find(folder, stem => names.Any(name => stem == name || stem.EndsWith($"_{name}", StringComparison.Ordinal)
            || (name == "location_assignment" && stem.Contains(name, StringComparison.Ordinal))));

    private static int NearestMinute(double seconds) => (int)Math.Floor((seconds + 30) / 60);

    /// <summary>Visits may name further locations, since homes are often listed elsewhere.</summary>
    private IdList ReadLocations()
    {
        var ids = new IdList(null);
        if (ForeignTable.Find(folder, stem => stem == "locations") is { } found)
        {
            using var table = inputs.Table(found, "lid");
            var (id, longitude, latitude) = (table.Column("lid"), table.OptionalColumn("longitude"), table.OptionalColumn("latitude"));
            while (table.Read())
            {
                ids.Add(table.Id(id), table.At(id));
                positions.Add(table.Position(longitude, latitude));
            }
        }

        return ids;
    }

    private void ReadVisits(IdList people, IdList places, CancellationToken cancellation)
    {
        using var table = inputs.Table(path, "pid", "lid", "start_time", "duration");
        var (pid, lid, startTime, duration) =
            (table.Column("pid"), table.Column("lid"), table.Column("start_time"), table.Column("duration"));
        var (type, hid) = (table.OptionalColumn("activity_type"), table.OptionalColumn("hid"));
        var (longitude, latitude, listed) = (table.OptionalColumn("longitude"), table.OptionalColumn("latitude"), places.Count);
        long trips = 0, missing = 0, rounded = 0, brief = 0, wrapped = 0;
        while (table.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            var person = people.Find(table, pid);
            var activity = table.OptionalId(type) is null ? Other : (byte)table.Integer(type, 0, Activities.Length - 1);
            if (activity == Trip || table.OptionalId(lid) is null || table.OptionalId(startTime) is null || table.OptionalId(duration)
                is null)
            {
                (trips, missing) = activity == Trip ? (trips + 1, missing) : (trips, missing + 1);
                continue;
            }

            if (table.OptionalId(hid) is { } household)
            {
                households.TryAdd(person, household);
            }

            var place = places.Find(table, lid);
            if (place == positions.Count)
            {
                positions.Add(table.Position(longitude, latitude));
            }

            var (start, length) =
                (table.Number(startTime, 0, SecondsInWeek + (SecondsInWeek / Week.Days)), table.Number(duration, 0, SecondsInWeek));
            var (first, last) = (NearestMinute(start), NearestMinute(start + length));
            rounded += start % 60 != 0 || length % 60 != 0 ? 1 : 0;
            wrapped += last > Week.Minutes ? 1 : 0;
            brief += first == last ? 1 : 0;
            visits.Add((person, place, first, last, activity));
        }

        if (visits.Count == brief)
        {
            throw new Location(path).Error("no visit is left that lasts a minute. Times must be in seconds.");
        }

        inputs.Count(path, trips, $"trips, on which people meet nobody");
        inputs.Count(path, missing, $"visits left out for a missing location, start or duration");
        inputs.Count(path, rounded, $"visits whose start or end was moved to the nearest minute");
        inputs.Count(path, brief, $"visits left out because they round to no minutes");
        inputs.Count(path, wrapped, $"visits that pass the week's end and go on from its start");
        inputs.Count(path, listed == 0 ? 0 : places.Count - listed, $"locations that are visited but not in locations.csv");
    }

    private Places Describe(IdList ids, int roomCapacity)
    {
        var (uses, minutes) = (new int[ids.Count], new double[ids.Count]);
        foreach (var visit in visits)
        {
            uses[visit.Place] |= 1 << visit.Activity;
            minutes[visit.Place] += visit.End - visit.Start;
        }

        var kinds = uses.Distinct().ToDictionary(used => used, used => Activities.Where((_, code) => (used & (1 << code)) != 0).ToList());
        var types = CodedColumn.Of(uses.Select(used =>
            kinds[used].Contains(Activities[Home]) ? Activities[Home]
                : kinds[used].DefaultIfEmpty(Activities[Other]).Aggregate(Purposes.Stronger)));
        return new(new AttributeTable(ids.Count)
            .Set("place_id", ids.ToColumn())
            .Set("type", types)
            .Set("longitude", new NumberColumn<float>([.. positions.Select(position => (float)position.Longitude)]))
            .Set("latitude", new NumberColumn<float>([.. positions.Select(position => (float)position.Latitude)]))
            .Set("tags", CodedColumn.Of(uses.Select(used => string.Join(' ', kinds[used]))))
            .Set("size", new NumberColumn<int>([.. minutes.Select(total => (int)Math.Ceiling(total / 60))]))
            .Set("room_capacity", new CodedColumn(
                ["", Numbers.Format(roomCapacity)], ids.Count, place => types.Text(place) == Activities[Home] ? 0 : 1)));
    }

    private ScheduleBuilder Book(People people, CancellationToken cancellation)
    {
        var (builder, week, daysUsed, homeless) = (new ScheduleBuilder(visits.Count), new Week(), 0, 0);
        var byPerson = Grouped.By(people.Count, visits.Count, index => visits[index].Person, index => index);
        var patterns = new ushort?[1 << Week.Days];
        var (hasHouseholds, dwellings) = (people.Table["household_id"] is not null, new int[positions.Count]);
        Dictionary<(int Place, int Household), int> rooms = [];
        for (var person = 0; person < people.Count; person++)
        {
            cancellation.ThrowIfCancellationRequested();
            var own = byPerson[person].ToArray().Select(index => visits[index])
                .OrderBy(visit => visit.Start).ThenByDescending(visit => visit.End).ThenBy(visit => visit.Place).ToList();
            homeless += own.Exists(visit => visit.Activity == Home) ? 0 : 1;

            // Stays at home come first, since the first one gives the person's home. The same stay on several days is one booking.
            foreach (var same in week.Lay(own.ConvertAll(visit => (visit.Start, visit.End)))
                .GroupBy(part => (IsAway: own[part.Visit].Activity != Home, own[part.Visit].Place, part.Start, part.End), part =>
                    1 << part.Day)
                .OrderBy(same => same.Key.IsAway))
            {
                var ((isAway, place, start, end), days) = (same.Key, same.Sum());
                var pattern = patterns[days] ??= builder.Patterns.IndexOf(DayPattern.Of(Week.Days, day => (days & (1 << day)) != 0));
                builder.Add(new(person, place, isAway ? Booking.ByRule : Dwelling(place, person), (ushort)start, (ushort)end, pattern));
                daysUsed |= days;
            }
        }

        inputs.Count(path, week.Overlapped, $"visits that gave up minutes to one that starts later");
        inputs.Count(path, homeless, $"people with no visit of activity_type 1, and so no home of their own to be isolated in");
        inputs.Count(path, Week.Days - int.PopCount(daysUsed),
            $"days of the week on which there is no visit, so that nobody meets anybody");
        return builder;

        int Dwelling(int place, int person) => !hasHouseholds ? 0
            : rooms.TryGetValue((place, people.Parties(person)), out var room) ? room
            : rooms[(place, people.Parties(person))] = dwellings[place]++;
    }
}
