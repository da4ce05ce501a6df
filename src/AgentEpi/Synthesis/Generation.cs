using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Populations.Scheduling;
using AgentEpi.Synthesis.Activities;
using AgentEpi.Synthesis.Demography;
using AgentEpi.Synthesis.Geography;
using AgentEpi.Synthesis.Venues;

namespace AgentEpi.Synthesis;

/// <summary>One run of a recipe: people, then places, then their days, then the visits that make up the counts, then rooms.</summary>
internal sealed class Generation(Recipe recipe, IProgress<double>? progress, CancellationToken cancellation)
{
    private const int PeopleBetweenReports = 1 << 16;

    private readonly InputFiles notes = new();

    private readonly ChoiceRule[] residentRules =
        [.. recipe.Types.Select(type => new ChoiceRule(People.Resident, type.Name, GeoPoint.Unknown, type.DecayMeters))];

    private int[] residentsByZone = recipe.Residents.ByZone;
    private AttributeTable? censusFit;

    public Population Run()
    {
        var (people, places, bookings) = Draft();
        Report(0.7);
        var schedule = bookings.Build(people, places, recipe.Key.With("galleries"), cancellation);
        Report(1);
        return new(people, places, schedule)
        {
            ChoiceRules = [.. residentRules, .. recipe.TransientSchedules.SelectMany(each => each.Rules)],
            Details = new Dictionary<string, AttributeTable>
            {
                ["zones"] = recipe.Region.Describe(residentsByZone),
                ["fit"] = censusFit ?? ZoneFit.Of(recipe.Region, residentsByZone, people),
            },
            Warnings = notes.Warnings,
        };
    }

    /// <summary>All but the rooms. It is a method of its own so that its working memory is free before they are made.</summary>
    private (People, Places, ScheduleBuilder) Draft()
    {
        Report(0);
        var roster = new Roster(residentsByZone.Sum() + recipe.Transients.Sum(kind => kind.People));
        if (recipe.Census is { } census)
        {
            censusFit = census.AddResidents(roster, notes, cancellation);
            residentsByZone = roster.ResidentsByZone(recipe.Region.Zones.Count);
        }
        else
        {
            HouseholdSynthesis.AddResidents(roster, recipe.Region, recipe.Residents, recipe.Key.With("households"), notes, cancellation);
        }

        PartySynthesis.AddTransients(roster, recipe.Transients, recipe.Key.With("parties"));
        var people = new People(recipe.Describe(roster));
        Report(0.25);

        var templates =
            ResidentSchedule.Assign(recipe.ResidentSchedules, people.Table, roster.Residents, notes, recipe.Key.With("templates"));
        var venues = new VenueList(recipe.Types, residentsByZone, recipe.Scale, recipe.Key.With("places"));
        Enrollment?[] enrollments =
            [.. recipe.Types.Select(type => type.Membership is null ? null : Enroll(type, templates, roster, venues))];
        Staffing.Apply(recipe.Types, enrollments, venues, recipe.Region, notes, recipe.Key.With("staff"));
        Report(0.45);

        var agenda = new Agenda(people.Count, ExpectedBookings(templates, venues));
        var quotas = new VisitQuotas(venues);
        var planner = new DayPlanner(agenda, quotas, enrollments, roster.Residents);
        PlanTransients(planner, roster, venues);
        PlanResidents(planner, roster, venues, templates);
        Route(agenda, people, roster.Residents, venues, quotas);
        foreach (var place in venues.Where(venue => venue.Galleries > 1))
        {
            agenda.Builder.CrowdGalleries(place, venues[place].Galleries);
        }

        return (people, new Places(venues.ToTable(roster, recipe.Region)), agenda.Builder);
    }

    private Enrollment Enroll(PlaceType type, IRoutine[] templates, Roster roster, VenueList venues)
    {
        cancellation.ThrowIfCancellationRequested();

        // A diary may take an adult to a school that has only pupils. They are then away; in a template that is an error.
        var takes = venues.AgesTaken(type);
        int[] members = [.. Enumerable.Range(0, templates.Length).Where(person =>
            templates[person].GoesTo(type) && (templates[person] is ActivityTemplate || takes[roster.People[person].Age]))];
        return new(type, members, roster, recipe.Region, residentsByZone, venues, recipe.Key.With("members").With(type.Name));
    }

    /// <summary>Errs high: memory that is never touched costs nothing, while a list that doubles is held twice.</summary>
    private int ExpectedBookings(IRoutine[] templates, VenueList venues)
    {
        var planned = templates.Sum(template => template.ExpectedVisits)
            + recipe.Transients.Zip(recipe.TransientSchedules).Sum(kind => kind.First.People * kind.Second.Template.ExpectedVisits);
        var routed =
            venues.Where(venue => venue.DailyVisits > 0).Sum(place => (double)Math.Min(templates.Length, venues[place].DailyVisits!.Value));
        return (int)Math.Min(Limits.Visits, (1.02 * planned) + (routed * (recipe.Routing?.DifferentEachDay == true ? 35 : 10)));
    }

    private void PlanTransients(DayPlanner planner, Roster roster, VenueList venues)
    {
        var destinations = recipe.TransientSchedules.Select(schedule => new Destinations(venues, schedule.Rules)).ToList();
        var roomsTaken = new int[venues.Count];
        var key = recipe.Key.With("transient days");
        foreach (var (index, party) in roster.Households.Skip(roster.Homes).Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var (schedule, chooser) = (recipe.TransientSchedules[party.Kind - 1], destinations[party.Kind - 1]);
            var random = key.With(index).With(0).Stream();
            var hotel = chooser.Pick(schedule.Hotels, GeoPoint.Unknown, ref random);
            planner.Plan(new(party.First, party.Size, hotel, roomsTaken[hotel]++, venues[hotel].Position, chooser), schedule.Template,
                key.With(index).With(1));
        }
    }

    private void PlanResidents(DayPlanner planner, Roster roster, VenueList venues, IRoutine[] templates)
    {
        var destinations = new Destinations(venues, residentRules);
        var key = recipe.Key.With("resident days");
        for (var person = 0; person < roster.Residents; person++)
        {
            if (person % PeopleBetweenReports == 0)
            {
                Report(0.45 + (0.2 * person / roster.Residents));
            }

            var home = venues.HomeOf(roster.People[person].Household);
            planner.Plan(new(person, 1, home, 0, roster.HouseholdOf(person).Position, destinations), templates[person], key.With(person));
        }
    }

    private void Route(Agenda agenda, People people, int residents, VenueList venues, VisitQuotas quotas)
    {
        foreach (var place in quotas.Overbooked)
        {
            notes.Warn($"More people chose \"{venues.Id(place)}\" than its daily_visits allow, and the rest went elsewhere. " +
                "Lower its size to leave room for routed residents.");
        }

        if (recipe.Routing is { } rules)
        {
            int[] candidates = [.. rules.Who.Rows(people.Table, notes).Rows().TakeWhile(person => person < residents)];
            new Router(rules, agenda, venues, quotas).Route(candidates, recipe.Key.With("routing"), cancellation);
        }
    }

    private void Report(double done)
    {
        cancellation.ThrowIfCancellationRequested();
        progress?.Report(done);
    }
}
