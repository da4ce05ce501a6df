using AgentEpi.Populations;

namespace AgentEpi.Tests.Synthesis;

/// <summary>The bundled region, against its sources and section 1 of the supplement to Parikh et al. (2013).</summary>
public class WashingtonTests
{
    private const double Scale = 0.035;

    private static readonly Lazy<Population> Shared = new(() => Inspection.Washington(Scale).Population);
    private static readonly Lazy<ContactCensus> Contacts = new(() => new(City));

    private static Population City => Shared.Value;

    [Fact]
    public void Contacts_are_near_those_of_the_paper()
    {
        var census = Contacts.Value;
        Assert.InRange(census.MeetingTransients.People / Scale / 734_360, 0.7, 1.3);
        Assert.InRange(census.ResidentVisitors.People / Scale / 190_124, 0.9, 1.1);
        Assert.InRange((double)census.TransientVisitors.People / census.Transients.People, 0.45, 0.6);
        Assert.InRange(census.Apart.HoursOutsideMuseums, 90, 125);
        Assert.InRange(census.ResidentVisitors.HoursInMuseums, 240, 410);
        Assert.InRange(census.TransientVisitors.HoursInMuseums, 550, 1000);
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(0.015)]
    public void Scale_keeps_contact_hours_in_museums_too(double scale)
    {
        var (population, warnings) = Inspection.Washington(scale);
        var (small, large) = (new ContactCensus(population), Contacts.Value);
        Assert.Empty(warnings);
        Assert.InRange(small.Residents.HoursOutsideMuseums / large.Residents.HoursOutsideMuseums, 0.98, 1.02);
        Assert.InRange(small.ResidentVisitors.HoursInMuseums / large.ResidentVisitors.HoursInMuseums, 0.94, 1.06);

        // Some 110 tourist parties are left, so their mean is the noisiest.
        Assert.InRange(small.TransientVisitors.HoursInMuseums / large.TransientVisitors.HoursInMuseums, 0.8, 1.2);
        Assert.Contains(population.PlacesOfType("sight"), place => population.Places.Tags.Text(place) != "big-museum");
    }

    [Fact]
    public void A_scale_too_small_for_the_galleries_is_reported() =>
        Assert.Contains(
            Inspection.Washington(0.004).Warnings, warning => warning.Contains("nasm is down to one gallery", StringComparison.Ordinal)
            && warning.Contains("A scale of 0.01 or more", StringComparison.Ordinal));

    [Fact]
    public void The_2020_column_can_be_used() =>
        Assert.Equal(
            5269, Inspection.Washington(0.001, "zones.columns.people=people_2020", "residents.total=").Population.OfKind("resident").Count);

    [Fact]
    public void A_week_can_route_different_residents_on_each_day()
    {
        var week = Inspection.Washington(0.002, "calendar=week", "routing.different_each_day=true").Population;
        var visitors = Enumerable.Range(0, 7).Select(day => week.Visitors("nasm", day)).ToList();
        Assert.All(visitors, day => Assert.Equal(160, day.Count));
        Assert.Distinct(visitors.SelectMany(day => day).Where(person => week.Of(person, "kind") == "resident"));
        Assert.Contains(week.OfKind("resident"), person => week.Day(person, 4).Exists(visit => week.TypeOf(visit) == "school"));
        Assert.DoesNotContain(
            week.OfKind("resident"), person => week.Day(person, 5).Exists(visit => week.TypeOf(visit) is "school" or "work"));
    }

    [Theory]
    [InlineData("11001", 0.181, 0.121, 0.544, 2.31)]
    [InlineData("51059", 0.234, 0.135, 0.534, 2.88)]
    public void A_zone_has_its_children_seniors_workers_and_household_size(
        string zone, double children, double seniors, double workers, double size)
    {
        var households = City.Households("resident").FindAll(household => City.Of(household[0], "zone") == zone);
        var people = households.SelectMany(household => household).ToList();
        Assert.Equal(children * people.Count, people.Count(person => City.Age(person) < 18), tolerance: 1);
        Assert.Equal(seniors * people.Count, people.Count(person => City.Age(person) >= 65), tolerance: 1);
        Assert.Equal(workers * people.Count, people.Count(person => City.Of(person, "employment") == "employed"), tolerance: 1);
        Assert.Equal(size, households.Average(household => household.Length), tolerance: 0.05);
    }

    [Fact]
    public void Ages_and_households_are_believable()
    {
        var residents = City.OfKind("resident");
        var byFiveYears = residents.CountBy(person => City.Age(person) / 5).ToDictionary();
        Assert.All(Enumerable.Range(0, 13), band => Assert.InRange((double)byFiveYears[band] / residents.Count, 0.045, 0.09));
        Assert.All(Enumerable.Range(13, 5), band => Assert.True(byFiveYears[band] > byFiveYears[band + 1]));
        var households = City.Households("resident");
        Assert.InRange(
            (double)households.Count(household => household.Any(person => City.Age(person) < 18)) / households.Count, 0.25, 0.38);
        Assert.True(households.TrueForAll(household =>
            household.All(person => City.Age(person) >= 18 || City.Age(household[0]) - City.Age(person) >= 18)));
        Assert.Equal(85_000, households.Select(household => City.People.Table.Number("income", household[0])).Order()
            .ElementAt(households.Count / 2), 2000.0);
    }

    [Fact]
    public void Classes_are_of_one_age_and_workplaces_are_skewed()
    {
        var visits =
            City.OfKind("resident").SelectMany(person => City.Day(person).Select(visit => (Person: person, Visit: visit))).ToList();
        var classes = visits.Where(each => City.TypeOf(each.Visit) == "school")
            .GroupBy(each => each.Visit.Room, each => City.Age(each.Person)).ToList();
        Assert.InRange(classes.Average(room => room.Count()), 18, 24);
        Assert.InRange(classes.Average(room => room.Distinct().Count()), 1, 1.05);
        var staff = visits.Where(each => City.TypeOf(each.Visit) == "work").CountBy(each => City.PlaceOf(each.Visit))
            .Select(each => each.Value).Order().ToList();
        Assert.True(staff.Average() > 2.5 * staff[staff.Count / 2]);
    }

    [Fact]
    public void Workers_commute_in_the_shares_of_the_table()
    {
        var flows = File.ReadLines(Repository.File("populations/washington-dc/commuting.csv")).Select(line => line.Split(','))
            .Where(cells => cells[0] == "24033")
                .ToDictionary(cells => cells[1], cells => double.Parse(cells[2], System.Globalization.CultureInfo.InvariantCulture));
        var jobs = City.OfKind("resident").Where(person => City.Of(person, "zone") == "24033")
            .SelectMany(person => City.Day(person).Where(visit => City.TypeOf(visit) == "work"))
            .Select(visit => City.Places.Table["zone"]!.Text(City.PlaceOf(visit))).ToList();
        Assert.All(flows, flow =>
            Assert.Equal(flow.Value / flows.Values.Sum(), (double)jobs.Count(zone => zone == flow.Key) / jobs.Count, tolerance: 0.015));
    }

    [Fact]
    public void Routed_residents_are_typical_and_come_within_the_hours()
    {
        var (museum, eligible) = (City.PlaceNamed("nasm"), City.OfKind("resident").FindAll(person => City.Age(person) >= 5));
        var routed = City.Visitors("nasm").FindAll(person => City.Of(person, "kind") == "resident");
        foreach (var type in (string[])["work", "school"])
        {
            double Share(List<int> people) =>
                people.Average(person => City.Day(person).Exists(visit => City.TypeOf(visit) == type) ? 1.0 : 0);
            Assert.Equal(Share(eligible), Share(routed), tolerance: 0.035);
        }

        Assert.All(routed.Select(person => City.Stays(person).Single(stay => stay.Place == museum)),
            stay => Assert.True(stay is { Start: >= 600, End: <= 1200 }));
    }

    [Fact]
    public void Tourists_meet_their_totals_exactly()
    {
        var (parties, adults) = (City.Households("tourist"), City.OfKind("tourist").FindAll(person => City.Age(person) >= 18));
        Assert.Equal(0.42 * parties.Count, parties.Count(party => party.Length == 2), tolerance: 1.5);
        Assert.Equal(0.25 * parties.Count, parties.Count(party => party.Any(person => City.Age(person) < 18)), tolerance: 1);
        Assert.Equal(0.22 * parties.Count, parties.Count(party => City.People.Table.Number("income", party[0]) < 50_000), tolerance: 1);
        Assert.Equal(0.28 * adults.Count, adults.Count(person => City.Age(person) <= 34), tolerance: 1);
        Assert.Equal(0.64 * adults.Count, adults.Count(person => City.Of(person, "marital_status") == "married"), tolerance: 1);
        Assert.All(parties, party => Assert.Single(party.Select(person => City.Of(person, "income")).Distinct()));
        var couples =
            parties.FindAll(party => party.Length > 1 && party.Take(2).All(person => City.Of(person, "marital_status") == "married"));
        Assert.InRange(couples.Average(pair =>
            Math.Abs(City.Age(pair[0]) - City.Age(pair[1])) <= 5 && City.Of(pair[0], "sex") != City.Of(pair[1], "sex") ? 1.0 : 0), 0.8, 1);
    }

    [Fact]
    public void Business_travelers_are_alone_with_the_jobs_of_residents_of_their_income()
    {
        var travelers = City.OfKind("business");
        Assert.Equal(travelers.Count, City.Households("business").Count);
        Assert.Equal((18, 70), (travelers.Min(City.Age), travelers.Max(City.Age)));
        Assert.All(travelers.CountBy(person => City.Of(person, "marital_status")),
            state => Assert.Equal(travelers.Count / 3.0, state.Value, tolerance: 1));
        Assert.Equal(110_000, travelers.Average(person => City.People.Table.Number("income", person)), tolerance: 5000);
        double Employed(IEnumerable<int> people) => people.Average(person => City.Of(person, "employment") == "employed" ? 1.0 : 0);
        var peers = City.OfKind("resident").Where(person => City.Age(person) >= 18).ToLookup(person => City.Of(person, "income"));
        var rates = peers.ToDictionary(level => level.Key, Employed);
        Assert.Equal(travelers.Average(person => rates.GetValueOrDefault(City.Of(person, "income"))), Employed(travelers), tolerance: 0.05);
    }

    [Theory]
    [InlineData("tourist", "^hotel (restaurant )?(sight )+restaurant (sight )+restaurant (night-life )?hotel$", 0.5)]
    [InlineData("business", "^hotel (restaurant )?work restaurant work restaurant hotel$", 0)]
    public void Transients_follow_the_papers_day(string kind, string order, double nightLife)
    {
        var days = City.Households(kind).ConvertAll(party => City.Stays(party[0]));
        var types = days.ConvertAll(day => day.ConvertAll(stay => City.Places.Types.Text(stay.Place)));
        Assert.All(types, day => Assert.Matches(order, string.Join(' ', day)));
        Assert.Equal(0.4, types.Average(day => day[1] == "restaurant" ? 1.0 : 0), tolerance: 0.07);
        Assert.Equal(nightLife, types.Average(day => day.Contains("night-life") ? 1.0 : 0), tolerance: 0.08);
        Assert.All(days.Zip(types), day => Assert.True(day.First[day.Second.IndexOf("restaurant", 2)].Start >= 720));
        Assert.All(days.SelectMany(day => day.Zip(day.Skip(1))), trip => Assert.InRange(trip.Second.Start - trip.First.End, 0, 60));
    }
}
