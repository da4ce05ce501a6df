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

/// <summary>Gives the people of a FRED population their days, in their own homes, schools and workplaces. See docs/imports.md.</summary>
internal sealed class FredImport
{
    private const int WingSize = 40;

    private readonly InputFiles inputs;
    private readonly FredTables tables;
    private readonly RandomKey key;
    private readonly Settlement settlement;
    private readonly List<PlaceType> types;
    private readonly List<ResidentSchedule> schedules;

    // People are listed dwelling by dwelling, and each has a bed there, counted from 0.
    private readonly Grouped<FredTables.Resident> residents;

    private FredImport(string folder, string? settingsPath, InputFiles inputs, CancellationToken cancellation)
    {
        var settings = Settings(settingsPath, inputs);
        (this.inputs, tables) = (inputs, new FredTables(folder, inputs, cancellation));
        key = RandomKey.FromSeed(settings.Required("seed").Integer()).With("population");
        residents = Grouped.By(tables.Dwellings.Count, tables.People.Count, row => tables.People[row].Dwelling, row => tables.People[row]);
        settlement = Settlement.Of(
            tables.Dwellings.Select((home, index) => (home.Zone, home.Position, residents[index].Length)), settings["landmarks"],
            new(folder), inputs);
        types = PlaceType.ReadAll(settings["places"], settlement.Region, inputs, 1, existing: [FredTables.School, FredTables.Work]);
        foreach (var type in types.Where(type => type.Name is FredTables.School or FredTables.Work
            ? type.Membership is not { Commuting: null, Staff: null } || type.Real.Count + type.Generators.Count > 0
            : type.Membership is not null || type.Real.Any(source => source.FirstCount is not null)))
        {
            throw type.Location.Error("people keep their own schools and workplaces. So these two types, and no other, need \"members\", " +
                "and they take no real or generated places. Commuting, staff and daily_visits cannot be given.");
        }

        var listed = settings.Required("schedules");
        schedules = ResidentSchedule.ReadAll(
            Setting.Of(listed.Location, [.. listed.Items().Select(BundledTemplates.Resolve)]), inputs, types,
            settings.Required("calendar").Keyword("one-day", "week") == "week");
    }

    private FredTables.Resident[] Everyone => residents.Items;

    /// <param name="settingsPath">The user's schedules and places, or null for the bundled ones.</param>
    public static Population Read(string folder, string? settingsPath, InputFiles inputs, CancellationToken cancellation) =>
        new FredImport(folder, settingsPath, inputs, cancellation).Build(cancellation);

    /// <summary>Each key of the user's replaces the bundled one, but places are replaced type by type.</summary>
    private static Setting Settings(string? path, InputFiles inputs)
    {
        var settings = BundledTemplates.Read("fred")!;
        var own =
            path is null ? settings : Extension.Read(path, inputs).Allow("format", "seed", "calendar", "landmarks", "schedules", "places");
        own.CheckFormat(1);
        foreach (var (name, value) in own.Entries())
        {
            settings = name == "places"
                ? value.Entries().Aggregate(settings, (merged, type) => merged.With([name, type.Key], type.Value))
                : settings.With([name], value);
        }

        return settings;
    }

    private Population Build(CancellationToken cancellation)
    {
        var people = new People(DescribePeople());
        var templates = ResidentSchedule.Assign(schedules, people.Table, people.Count, inputs, key.With("templates"));
        var venues = new VenueList(types, settlement.Residents, 1, key.With("places"));
        var generated = venues.Count;
        var roster = new Roster(people.Count);
        roster.Add(default, [.. Everyone.Select(person => new Person(0, person.Age, false, default))]);
        Enrollment?[] enrollments = [.. types.Select(type => type.Membership is null ? null : Enroll(type, templates, roster, venues))];
        ChoiceRule[] rules = [.. types.Select(type => new ChoiceRule(People.Resident, type.Name, GeoPoint.Unknown, type.DecayMeters))];
        var agenda = new Agenda(people.Count, (int)Math.Min(Limits.Visits, templates.Sum(template => template.ExpectedVisits)));
        var (planner, destinations) = (new DayPlanner(agenda, new(venues), enrollments, people.Count), new Destinations(venues, rules));
        var days = key.With("resident days");
        foreach (var person in Enumerable.Range(0, people.Count).Where(GoesOut))
        {
            cancellation.ThrowIfCancellationRequested();
            var home = venues.HomeOf(Everyone[person].Dwelling);
            planner.Plan(new(person, 1, home, Bedroom(person), HomeOf(person).Position, destinations), templates[person],
                days.With(person));
        }

        foreach (var person in Enumerable.Range(0, people.Count).Where(person => !GoesOut(person)))
        {
            BookDayIndoors(person, venues.HomeOf(Everyone[person].Dwelling), agenda.Builder);
        }

        var places = new Places(DescribePlaces(venues, generated));
        return new(people, places, agenda.Builder.Build(people, places, key.With("galleries"), cancellation))
        {
            ChoiceRules = [.. rules.Where(rule => places.Types.Labels.Contains(rule.PlaceType))],
            Details = new Dictionary<string, AttributeTable> { ["zones"] = settlement.Region.Describe(settlement.Residents) },
        };
    }

    private FredTables.Dwelling HomeOf(int person) => tables.Dwellings[Everyone[person].Dwelling];

    private bool GoesOut(int person) => HomeOf(person).Quarters is not { DaytimeType: null };

    private int Bed(int person) => person - residents.Starts[Everyone[person].Dwelling];

    private int Bedroom(int person) => HomeOf(person).Quarters is { } quarters ? Bed(person) / quarters.BedroomSize : 0;

    /// <summary>As few wings as hold the bedrooms, as even as they can be.</summary>
    private int Wing(int person)
    {
        var (size, last) = (residents[Everyone[person].Dwelling].Length, residents.Starts[Everyone[person].Dwelling + 1] - 1);
        return Bedroom(person) * ((size + WingSize - 1) / WingSize) / (Bedroom(last) + 1);
    }

    /// <summary>Adds the places of one type that anyone attends, and cuts their members into classes or teams.</summary>
    private Enrollment Enroll(PlaceType type, IRoutine[] templates, Roster roster, VenueList venues)
    {
        var attending = templates.Distinct().Where(template => template.GoesTo(type)).ToHashSet();
        int[] members =
            [.. Enumerable.Range(0, templates.Length).Where(person => GoesOut(person) && attending.Contains(templates[person]))];
        Dictionary<FredTables.Site, int> numbers = [];
        foreach (var (site, size) in members.CountBy(person => SiteOf(person) ?? throw new Location(tables.PeoplePath).Error(
            $"person {Everyone[person].Id} has no {type.Name}, but their template goes to one. Give that template only to " +
            (type.Name == FredTables.Work ? "{ employment: employed }." : "{ enrollment: enrolled }."))))
        {
            numbers[site] = venues.Count;
            venues.Add([new(type, site.Position, 0, size, default) { Id = site.Id, Name = site.Name, Tags = site.Tags }]);
        }

        inputs.Count(
            tables.PeoplePath, Enumerable.Range(0, templates.Length).Count(person => SiteOf(person) is not null) - members.Length,
            $"people whose template never goes to their {type.Name}, such as pupils who have a job");
        return new(type, members, person => numbers[SiteOf(person)!], roster, venues.Count, key.With("groups").With(type.Name));

        FredTables.Site? SiteOf(int person) => type.Name == FredTables.Work ? Everyone[person].Work : Everyone[person].School;
    }

    /// <summary>A care home's usual day, of meals and company in one's wing, stands for a prison's too.</summary>
    private void BookDayIndoors(int person, int place, ScheduleBuilder builder)
    {
        var (wing, since) = ($"wing {Building.WingName(Wing(person))}", 0);
        var bedroom = $"{wing} bedroom {Numbers.Format(Bedroom(person) + 1)}";
        var draws = key.With("gatherings").With(person);
        foreach (var gathering in Gathering.ReadAll(null).Where((gathering, index) => draws.With(index).Uniform < gathering.Share))
        {
            Book(bedroom, gathering.Start);
            Book($"{(gathering.IsForWholeHome ? "main" : wing)} {gathering.Room}", gathering.End);
        }

        Book(bedroom, TimeOfDay.MinutesInDay);

        void Book(string room, int until)
        {
            builder.Add(new(person, place, builder.NamedRoom(place, room), (ushort)since, (ushort)until));
            since = until;
        }
    }

    private AttributeTable DescribePeople()
    {
        var table = new AttributeTable(Everyone.Length)
            .Set("person_id", new IdColumn([.. Everyone.Select(person => person.Id)], "", Everyone.Length))
            .Set("household_id", Column(person =>
                HomeOf(person).Quarters is null ? HomeOf(person).Id : $"{HomeOf(person).Id}-room-{Numbers.Format(Bedroom(person) + 1)}"))
            .Set("age", Column(person => Numbers.Format(Everyone[person].Age)))
            .Set("sex", Column(person => Everyone[person].Sex))
            .Set("zone", Column(person => HomeOf(person).Zone))
            .Set("race", Column(person => Everyone[person].Race))
            .Set("income", Column(person => HomeOf(person).Income))
            .Set("employment", Column(person => Everyone[person].Work is null ? "not-employed" : "employed"))
            .Set("enrollment", Column(person => Everyone[person].School is null ? "not-enrolled" : "enrolled"))
            .Set("group_quarters", Column(person => HomeOf(person).Quarters?.Name ?? ""));
        return !tables.Dwellings.Exists(home => home.Quarters == GroupQuarters.NursingHome) ? table : table
            .Set("role", Column(person => IsInCare(person) ? People.CareResident : ""))
            .Set(People.CareHomeColumn, Column(person => IsInCare(person) ? $"quarters-{HomeOf(person).Id}" : ""))
            .Set("wing", Column(person => IsInCare(person) ? Building.WingName(Wing(person)) : ""));

        bool IsInCare(int person) => HomeOf(person).Quarters == GroupQuarters.NursingHome;

        CodedColumn Column(Func<int, string> textOf) => CodedColumn.Of(Enumerable.Range(0, Everyone.Length).Select(textOf));
    }

    /// <param name="zoned">The number of places at the start of the list whose zone is known.</param>
    private AttributeTable DescribePlaces(VenueList venues, int zoned)
    {
        var (all, homes, ids) =
            (Enumerable.Range(0, venues.Count).Select(place => venues[place]).ToList(), tables.Dwellings, new IdList(null));
        foreach (var id in Enumerable.Range(0, venues.Count).Select(venues.Id).Concat(homes.Select(IdOf)))
        {
            ids.Add(id, new("--schedules"));
        }

        var table = new AttributeTable(ids.Count)
            .Set("place_id", ids.ToColumn())
            .Set("type", Column(venue => venue.Type.Name, home => IsCareHome(home) ? Places.CareHome : PlaceType.Home))
            .Set("name", Column(venue => venue.Name, _ => ""))
            .Set("longitude", Degrees(position => position.Longitude))
            .Set("latitude", Degrees(position => position.Latitude))
            .Set("tags", Column(venue => venue.Tags, home => home.Quarters?.Name ?? ""))
            .Set("size", Column(venue => Numbers.Format(Math.Round(venue.Size, 4)), home => home.Quarters is null ? "" : "0"))
            .Set("room_capacity", Column(venue => venue.RoomCapacity > 0 ? Numbers.Format(venue.RoomCapacity) : "", _ => ""))
            .Set("galleries", Column(venue => venue.Galleries > 0 ? Numbers.Format(venue.Galleries) : "", _ => ""))
            .Set("zone", CodedColumn.Of(
                all.Select((venue, place) => place < zoned ? settlement.Region.Zones[venue.Zone].Id : "")
                    .Concat(homes.Select(home => home.Zone))));
        return homes.Exists(IsCareHome) ? table.Set(People.CareHomeColumn, Column(_ => "", home => IsCareHome(home) ? IdOf(home) : ""))
            : table;

        static bool IsCareHome(FredTables.Dwelling home) => home.Quarters == GroupQuarters.NursingHome;

        static string IdOf(FredTables.Dwelling home) => $"{(home.Quarters is null ? "home" : "quarters")}-{home.Id}";

        CodedColumn Column(Func<Venue, string> ofVenue, Func<FredTables.Dwelling, string> ofHome) =>
            CodedColumn.Of(all.Select(ofVenue).Concat(homes.Select(ofHome)));

        NumberColumn<float> Degrees(Func<GeoPoint, double> of) =>
            new([.. all.Select(venue => venue.Position).Concat(homes.Select(home => home.Position))
                .Select(position => (float)of(position))]);
    }
}
