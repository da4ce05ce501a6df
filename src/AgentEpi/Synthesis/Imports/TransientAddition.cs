using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Populations.Scheduling;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Activities;
using AgentEpi.Synthesis.CareHomes;
using AgentEpi.Synthesis.Demography;
using AgentEpi.Synthesis.Venues;

namespace AgentEpi.Synthesis.Imports;

/// <summary>Adds transients to a finished town. They visit its places and new ones, and its own people keep every visit and seat.</summary>
internal sealed class TransientAddition
{
    private const string IdPrefix = "added-";

    private readonly Population town;
    private readonly Settlement settlement;
    private readonly RandomKey key;
    private readonly Location location;
    private readonly List<PlaceType> types;
    private readonly List<TransientKind> kinds = [];
    private readonly List<TransientSchedule> schedules = [];

    public TransientAddition(Setting root, Population town, Settlement settlement, InputFiles inputs, RandomKey key)
    {
        (this.town, this.settlement, this.key, location) = (town, settlement, key, (root["places"] ?? root).Location);
        string[] own = [.. town.Places.Types.Labels.Except([PlaceType.Home])];
        var places = root["places"] ?? Setting.Of(location, text: null);
        places = own.Where(type => places[type] is null).ToList()
            .Aggregate(places, (listed, type) => listed.With([type], Setting.Of(location, text: null)));
        types = PlaceType.ReadAll(places, settlement.Region, inputs, 1, own);
        foreach (var type in types)
        {
            if (type.Membership is not null || type.Real.Any(source => source.FirstCount is not null))
            {
                throw type.Location.Error("the population's own people keep their days, so no place can have members or daily_visits.");
            }

            if (type.RoomCapacity > 0 && type.Real.Count + type.Generators.Count == 0)
            {
                throw type.Location.Error("the population's own places keep their rooms, so a room_capacity is only for new ones.");
            }
        }

        var wholeWeek = root["calendar"]?.Keyword("one-day", "week") == "week";
        foreach (var (name, setting) in root.Required("transients").Entries())
        {
            setting.Allow([.. TransientKind.Keys, .. TransientSchedule.Keys]);
            kinds.Add(town.People.Kinds.Labels.Contains(name)
                ? throw setting.Error($"the population has people of the kind \"{name}\" already. Choose another name.")
                : TransientKind.Read(name, setting, 1, inputs));
            schedules.Add(TransientSchedule.Read(name, BundledTemplates.Resolve(setting), inputs, settlement.Region, types, wholeWeek));
        }
    }

    public Population Build(CancellationToken cancellation)
    {
        // Parties take their occupations from residents. A finished town need not have any, so one stand-in is listed first, and dropped.
        var roster = new Roster(1 + kinds.Sum(kind => kind.People));
        roster.Add(default, [new(0, Person.AdultAge, false, default)]);
        PartySynthesis.AddTransients(roster, kinds, key.With("parties"));

        var venues = new VenueList(types, settlement.Residents, 1, key.With("places"));
        var places = new Places(DescribePlaces(venues));
        List<int> placeOf = [.. Enumerable.Range(town.PlaceCount, venues.Count)];
        foreach (var type in types)
        {
            var own = town.Places.Types.WhereText(name => name == type.Name).Rows().ToList();
            venues.Add(own.Select(place => new Venue(type, town.Places.Position(place), 0, town.Places.Size(place), default)));
            placeOf.AddRange(own);
        }

        var planned = Plan(roster, venues, placeOf, cancellation);
        var builder = Rebooking.Of(town, planned.Bookings.Length);
        foreach (var booking in planned.Bookings)
        {
            builder.Add(booking with
            {
                Person = town.PersonCount + booking.Person - 1,
                Place = placeOf[booking.Place],
                Pattern = builder.Patterns.IndexOf(planned.Patterns[booking.Pattern]),
            });
        }

        var people = new People(DescribePeople(roster));
        return new(people, places, builder.Build(people, places, key.With("galleries"), cancellation))
        {
            Links = town.Links is { } links
                ? links with { Starts = [.. links.Starts, .. Enumerable.Repeat(links.Items.Length, people.Count - town.PersonCount)] }
                : null,
            ChoiceRules = [.. town.ChoiceRules, .. schedules.SelectMany(schedule => schedule.Rules)],
            Details = town.Details,
            Warnings = town.Warnings,
        };
    }

    private ScheduleBuilder Plan(Roster roster, VenueList venues, List<int> placeOf, CancellationToken cancellation)
    {
        // A type with an enrollment is one at which a transient keeps to one place.
        Enrollment?[] regular =
            [.. types.Select(type => type.Name == FredTables.Work ? new Enrollment(type, [], _ => 0, roster, 0, key) : null)];
        var agenda = new Agenda(roster.People.Count, 0);
        var planner = new DayPlanner(agenda, new(venues), regular, roster.Residents);
        var destinations = schedules.ConvertAll(schedule => new Destinations(venues, schedule.Rules));
        var roomsTaken = placeOf.ConvertAll(place => town.Rooms.First(place + 1) - town.Rooms.FirstNumbered(place));
        foreach (var (index, party) in roster.Households.Skip(1).Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var (schedule, chooser, draws) = (schedules[party.Kind - 1], destinations[party.Kind - 1], key.With("days").With(index));
            var random = draws.With(0).Stream();
            var hotel = chooser.Pick(schedule.Hotels, GeoPoint.Unknown, ref random);
            planner.Plan(new(party.First, party.Size, hotel, roomsTaken[hotel]++, venues[hotel].Position, chooser), schedule.Template,
                draws.With(1));
        }

        return agenda.Builder;
    }

    private AttributeTable DescribePeople(Roster roster)
    {
        var rows = new NewRows(town.People.Table, "person_id", IdPrefix);
        for (var person = 0; town.People.Table["household_id"] is null && person < town.PersonCount; person++)
        {
            // Without this column a home room stands for a household, which must hold once it is there.
            rows.Set(person, "household_id", town.Homes[person] < 0 ? "" : Numbers.Format(town.Homes[person] + 1));
        }

        foreach (var person in roster.People.Skip(1))
        {
            var party = roster.Households[person.Household];
            var row = rows.Add(
                ("age", Numbers.Format(person.Age)), ("sex", person.IsFemale ? "female" : "male"), ("income", Numbers.Format(party.Income)),
                ("marital_status", Roster.MaritalLabels[(int)person.MaritalStatus]), ("kind", kinds[party.Kind - 1].Name));
            rows.Set(row, "household_id", $"{kinds[party.Kind - 1].Name}-party-{Numbers.Format(person.Household)}");
            rows.Set(row, "mean_stay_days", Numbers.Format(kinds[party.Kind - 1].MeanStayDays));
        }

        return rows.ToTable();
    }

    private AttributeTable DescribePlaces(VenueList venues)
    {
        var rows = new NewRows(town.Places.Table, "place_id", IdPrefix);
        var added = Enumerable.Range(0, venues.Count).Select(place => venues[place]).ToList();
        foreach (var venue in added)
        {
            var row = rows.Add(
                ("type", venue.Type.Name), ("tags", venue.Tags), ("zone", settlement.Region.Zones[venue.Zone].Id),
                ("longitude", Numbers.Format(venue.Position.Longitude)), ("latitude", Numbers.Format(venue.Position.Latitude)));
            rows.Set(row, "name", venue.Name);
            rows.Set(row, "size", Numbers.Format(Math.Round(venue.Size, 4)));
            rows.Set(row, "room_capacity", venue.RoomCapacity > 0 ? Numbers.Format(venue.RoomCapacity) : "");
            rows.Set(row, "galleries", venue.Galleries > 0 ? Numbers.Format(venue.Galleries) : "");
        }

        var table = rows.ToTable();
        if (added.TrueForAll(venue => venue.Id is null))
        {
            return table;
        }

        var ids = new IdList(null);
        for (var place = 0; place < table.Count; place++)
        {
            ids.Add(added.ElementAtOrDefault(place - town.PlaceCount)?.Id ?? table["place_id"]!.Text(place), location);
        }

        return table.Set("place_id", ids.ToColumn());
    }
}
