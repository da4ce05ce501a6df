using AgentEpi.Populations;
using CsCheck;

namespace AgentEpi.Tests.Synthesis;

/// <summary>What holds for every generated town, whatever its seed, size, scale and calendar.</summary>
public class InvariantTests
{
    private static readonly Lazy<List<Town>> Sample = new(() =>
    {
        var towns = Gen.Select(
            Gen.Int, Gen.Int[120, 900], Gen.Int[0, 3].Select(pick => pick switch { 0 => 0.4, 1 => 1.7, _ => 1 }), Gen.Bool, Gen.Bool);
        var random = PCG.Parse("0N0XIzNsQ0O2");
        return [.. Enumerable.Range(0, 24).Select(_ => towns.Generate(random, null, out var _)).Select(town => new Town(
            Towns.FromYaml(Towns.Yaml(town.Item1, town.Item2, town.Item4, town.Item5), town.Item3), town.Item2, town.Item3))];
    });

    [Fact]
    public void Totals_are_met() => Assert.All(Sample.Value, town =>
    {
        var residents = town.Population.OfKind("resident");
        Assert.Equal(Enumerable.Range(0, town.Scaled(town.Residents)), residents);
        Assert.Equal(town.Scaled(Towns.Tourists(town.Residents)), town.Population.OfKind("tourist").Count);
        Assert.Equal(town.Scaled(Towns.BusinessTravelers(town.Residents)), town.Population.OfKind("business").Count);
        var west = residents.TakeWhile(person => town.Population.Of(person, "zone") == "west").Count();
        Assert.Equal(residents.Count * 2 / 3.0, west, tolerance: 0.5);
        Assert.Equal(west, town.Population.Details["zones"].Number("people", 0));
    });

    [Fact]
    public void Nobody_is_in_two_places_and_every_day_starts_and_ends_at_home() => OnEachDay((population, day) =>
    {
        for (var person = 0; person < population.PersonCount; person++)
        {
            var visits = population.Day(person, day);
            Assert.True(visits.Zip(visits.Skip(1)).All(pair => pair.First.End <= pair.Second.Start));
            Assert.Equal((population.Homes[person], 0), (visits[0].Room, visits[0].Start));
            Assert.Equal((population.Homes[person], 1440), (visits[^1].Room, visits[^1].End));
        }
    });

    [Fact]
    public void No_room_is_over_capacity_even_when_everyone_falls_back() => OnEachDay((population, day) =>
    {
        var visits = Enumerable.Range(0, population.PersonCount).SelectMany(person => population.Day(person, day))
            .Concat(FallbacksOn(population, day).Select(fallback => fallback.Visit));
        foreach (var room in visits.Where(visit => population.Places.RoomCapacity(population.PlaceOf(visit)) > 0)
            .GroupBy(visit => visit.Room))
        {
            var most = room.Max(arrival => room.Count(other => other.Start <= arrival.Start && arrival.Start < other.End));
            Assert.InRange(most, 1, population.Places.RoomCapacity(population.Rooms.PlaceOf[room.Key]));
        }
    });

    [Fact]
    public void A_party_stays_together_all_day() => OnEachDay((population, day) =>
        Assert.All(population.Households("tourist"), party =>
            Assert.All(party, person => Assert.Equal(population.Day(party[0], day), population.Day(person, day)))));

    [Fact]
    public void Each_household_and_party_has_a_room_of_its_own() => Assert.All(Sample.Value, town =>
    {
        var population = town.Population;
        var households = Enumerable.Range(0, population.PersonCount).GroupBy(population.People.Parties).ToList();
        var rooms = households.ConvertAll(household => Assert.Single(household.Select(person => population.Homes[person]).Distinct()));
        Assert.Distinct(rooms);
        Assert.All(households, household => Assert.Equal(household.Count() - 1, household.Max() - household.Min()));
        Assert.Equal(
            households.Select(household => population.Of(household.First(), "kind") == "resident" ? "home" : "hotel"),
            rooms.Select(room => population.Places.Types.Text(population.Rooms.PlaceOf[room])));
    });

    [Fact]
    public void Museum_counts_are_exact_on_every_day() => Assert.All(Sample.Value, town =>
    {
        for (var day = 0; day < 7; day++)
        {
            var visitors = town.Population.Visitors("museum", day);
            Assert.Equal(town.Scaled(Towns.MuseumVisits(town.Residents)), visitors.Count);
            Assert.Distinct(visitors);
            Assert.Equal(town.Scaled(Towns.GalleryVisits(town.Residents)), town.Population.Visitors("gallery", day).Count);
        }
    });

    [Fact]
    public void Fallbacks_restore_the_day_that_the_resident_would_have_had()
    {
        foreach (var (weekly, different) in ((bool, bool)[])[(false, false), (false, true), (true, false), (true, true)])
        {
            var yaml = Towns.Yaml(5, 500, weekly, different);
            var routed = Towns.FromYaml(yaml);
            var usual =
                Towns.FromYaml(System.Text.RegularExpressions.Regex.Replace(yaml[..yaml.IndexOf("routing:", StringComparison.Ordinal)],
                @", daily_visits: \d+", ""));
            Assert.NotEmpty(routed.Fallbacks);
            for (var day = 0; day < 7; day++)
            {
                var fallbacks = FallbacksOn(routed, day).ToLookup(fallback => fallback.Person);
                foreach (var person in routed.OfKind("resident"))
                {
                    var restored = routed.Day(person, day).Where(visit => routed.TypeOf(visit) != "sight")
                        .Concat(fallbacks[person].Select(fallback => fallback.Visit));
                    Assert.Equal(PlaceByMinute(usual, usual.Day(person, day)), PlaceByMinute(routed, restored));
                    Assert.All(
                        fallbacks[person], fallback => Assert.Contains(fallback.ForPlace, routed.Day(person, day).Select(routed.PlaceOf)));
                }
            }
        }
    }

    [Fact]
    public void A_seed_repeats_and_another_differs()
    {
        var (first, again, other) = (Towns.Generate(1), Towns.Generate(1), Towns.Generate(2));
        Assert.Equal(first.Timetable.Visits, again.Timetable.Visits);
        Assert.NotEqual(first.Timetable.Visits, other.Timetable.Visits);
    }

    /// <summary>Fails if two visits overlap.</summary>
    private static string PlaceByMinute(Population population, IEnumerable<Visit> visits)
    {
        var places = new char[1440];
        foreach (var visit in visits)
        {
            Assert.False(places.AsSpan(visit.Start, visit.Minutes).ContainsAnyExcept('\0'));
            places.AsSpan(visit.Start, visit.Minutes).Fill((char)(population.PlaceOf(visit) + 1));
        }

        return new(places);
    }

    private static IEnumerable<Fallback> FallbacksOn(Population population, int day) =>
        population.Fallbacks.Where(fallback => population.Patterns[fallback.Pattern].Includes(day));

    private static void OnEachDay(Action<Population, int> check) =>
        Assert.All(Sample.Value, town => Assert.All(Enumerable.Range(0, 7), day => check(town.Population, day)));

    private sealed record Town(Population Population, int Residents, double Scale)
    {
        public int Scaled(int count) => (int)Math.Floor((count * Scale) + 0.5);

        public override string ToString() => $"{Residents} residents at scale {Scale}";
    }
}
