using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Storage;
using AgentEpi.Sampling;
using AgentEpi.Synthesis;
using AgentEpi.Synthesis.CareHomes;

namespace AgentEpi.Tests.Synthesis.CareHomes;

public class CareHomePlanTests
{
    private const int Day = 1440;
    private const string TwoHomes = "count: 2, residents: 30, wing_size: 15";

    private static readonly Population Town = Towns.Generate(1, 1200, weekly: true);

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 18)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Rosters_cover_each_hour_and_the_hours_of_care_with_nobody_in_two_places(int seed)
    {
        var random = RandomKey.FromSeed(seed).Stream();
        var (pattern, livesIn, keepsToWing) = (ShiftPattern.All[seed % 3], seed / 3 % 2 == 1, random.Chance(0.5));
        var (residents, hours) = (random.Between(1, 45), random.Between(1, 40) / 10.0);
        var wings = (residents + 19) / 20;
        var fewest = pattern.StaffNeeded(hours * residents, keepsToWing ? wings : 1);
        var population = Add($$"""
            count: 2, residents: {{residents}}, wing_size: 20, care_hours: {{Numbers.Format(hours)}}, staff: {{fewest}},
            visits: { per_week: {{random.Between(0, 7)}}, minutes: {{random.Between(1, 360)}} },
            roster: { pattern: {{pattern.Name}}, live_in: {{livesIn}}, keep_to_wing: {{keepsToWing}}, day_starts: "{{random.Below(24)}}:00",
              isolation_days: {{random.Between(0, 2)}}, two_homes_share: {{(livesIn ? "0" : "0.5")}},
              round_minutes: {{random.Between(5, 60)}} }
            """);

        var cover = WithRole(population, "care-staff").SelectMany(person => Stays(population, person))
            .Where(stay => TypeOf(population, stay.Room) == "care-home").ToLookup(stay => population.Rooms.PlaceOf[stay.Room]);
        Assert.Equal(2, cover.Count);
        foreach (var home in cover)
        {
            var onDuty = new int[56 * Day];
            foreach (var minute in home.SelectMany(stay => Enumerable.Range(stay.Start, stay.End - stay.Start)))
            {
                onDuty[minute]++;
            }

            Assert.True(onDuty.Min() >= (keepsToWing ? wings : 1));
            Assert.True(onDuty.Sum() / 60.0 / 56 >= (hours * residents) - 1e-9);
        }

        foreach (var person in Enumerable.Range(0, population.PersonCount).Where(person => Role(population, person) != ""))
        {
            var stays = Stays(population, person);
            Assert.DoesNotContain(stays.Zip(stays.Skip(1)), pair => pair.First.End > pair.Second.Start);
        }
    }

    [Theory]
    [InlineData("care_hours: 3", 105)]
    [InlineData("care_hours: 3, roster: { pattern: twelve-hour }", 88)]
    [InlineData("care_hours: 3, roster: { pattern: four-on-four-off }", 100)]
    [InlineData("care_hours: 1, wing_size: 10, roster: { keep_to_wing: true }", 120)]
    public void Roster_that_the_staff_cannot_cover_is_refused_with_the_number_needed(string keys, int needed)
    {
        var fault = Assert.Throws<InputException>(() => Plan($"count: 1, residents: 200, staff: 83, {keys}"));
        Assert.Contains($"needs {needed} staff, but has 83", fault.Message, StringComparison.Ordinal);
        Assert.Equal(needed, Plan($"count: 1, residents: 200, staff: {needed}, {keys}").Homes[0].Staff);
    }

    [Fact]
    public void Another_roster_keeps_the_people_and_everyone_elses_visits()
    {
        var first = Add(TwoHomes);
        var second = Plan(TwoHomes).With(Runs.Yaml("{ roster: { pattern: four-on-four-off, live_in: true }, visits: { per_week: 0 } }"))
            .AddTo(Town, default);

        Assert.Equal(Town.PersonCount + 60, second.PersonCount);
        Assert.Equal(first.Rooms.PlaceOf, second.Rooms.PlaceOf);
        Assert.Equal(first.Homes, second.Homes);
        for (var person = 0; person < first.PersonCount; person++)
        {
            Assert.All(
                first.People.Table.Columns,
                column => Assert.Equal(column.Value.Text(person), second.People.Table[column.Key]!.Text(person)));
            if (Role(first, person) is "" or "care-visitor")
            {
                Assert.True(Stays(Town, person).SequenceEqual(Stays(second, person)));
            }
        }
    }

    [Fact]
    public void Staff_who_live_in_and_isolate_go_from_home_to_the_block_and_meet_nobody_else()
    {
        var population = Add(TwoHomes + ", roster: { pattern: four-on-four-off, live_in: true, isolation_days: 2.5 }");
        foreach (var person in WithRole(population, "care-staff"))
        {
            var stays = Stays(population, person);
            var onSite = stays.FindAll(stay => stay.Room >= Town.Rooms.Count);
            var start = onSite.First(stay => stay.Start > 8 * Day && !onSite.Exists(other => other.End == stay.Start)).Start;
            Assert.Equal(7 * 84 * 60, onSite.Sum(stay => stay.End - stay.Start));
            Assert.All(
                stays.Where(stay => stay.End > start - (2.5 * Day) && stay.Start < start),
                stay => Assert.Equal(population.Homes[person], stay.Room));
            Assert.DoesNotContain(stays, stay => TypeOf(population, stay.Room) == "work");
        }
    }

    [Fact]
    public void Staff_keep_to_a_wing_or_share_two_homes_as_asked()
    {
        var population = Add(TwoHomes + ", staff: 20, day: [], roster: { keep_to_wing: true, two_homes_share: 0.3 }");
        var worked = WithRole(population, "care-staff").ConvertAll(person => Stays(population, person)
            .Where(stay => TypeOf(population, stay.Room) == "care-home")
            .Select(stay => (Home: population.Rooms.PlaceOf[stay.Room], Wing: population.Rooms.Name(stay.Room)[..6])).Distinct().ToList());

        Assert.All(worked, wings => Assert.Equal(wings.Count, wings.DistinctBy(wing => wing.Home).Count()));
        Assert.Equal(12, worked.Count(wings => wings.Count == 2));
    }

    [Fact]
    public void Each_visitor_spends_the_weekly_time_with_one_resident()
    {
        var population = Add(TwoHomes + ", bedroom_size: 1, visits: { per_week: 2, minutes: 45 }");
        var residents = WithRole(population, "care-resident").ConvertAll(person => Stays(population, person));

        Assert.Equal(12, WithRole(population, "care-visitor").Count);
        Assert.All(WithRole(population, "care-visitor"), person =>
        {
            var visits = Stays(population, person).FindAll(stay => stay.Room >= Town.Rooms.Count);
            Assert.Equal(8 * 2 * 45, visits.Sum(stay => stay.End - stay.Start));
            Assert.Contains(residents, stays => visits.TrueForAll(
                visit => stays.Exists(stay => stay.Room == visit.Room && stay.Start <= visit.Start && visit.End <= stay.End)));
        });
    }

    [Fact]
    public void Plain_tables_take_care_homes_and_read_back_the_same()
    {
        using var scratch = new Scratch();
        PlainTables.Write(Town, scratch["town"]);
        var population = Plan(TwoHomes).AddTo(PlainTables.Read(scratch["town"], new()), default);
        PlainTables.Write(population, scratch["first"]);
        PlainTables.Write(PlainTables.Read(scratch["first"], new()), scratch["second"]);

        Assert.All((string[])["people", "places", "visits"], name =>
            Assert.Equal(File.ReadAllText(scratch[$"first/{name}.csv"]), File.ReadAllText(scratch[$"second/{name}.csv"])));
        Assert.Equal(population.Details["roster"].Count + 1, File.ReadAllLines(scratch["first/roster.csv"]).Length);
    }

    [Fact]
    public void Real_table_with_its_own_columns_and_blanks_gives_every_home()
    {
        var file = Repository.Outside("data/places/cms_nursing_homes_ncr.csv");
        const string Columns = "id: ccn, longitude: lon, latitude: lat, residents: avg_census, care_hours: cna_hprd";
        var homes = Plan($"real: {{ file: '{file}', columns: {{ {Columns} }} }}").Homes;

        Assert.Equal(115, homes.Count);
        Assert.Equal((281, 2.742), homes.Where(home => home.Id == "095022").Select(home => (home.Residents, home.CareHours)).Single());
        Assert.Equal(3, homes.Single(home => home.Id == "095019").CareHours);
    }

    [Theory]
    [InlineData("residents: 5", "give a \"count\"")]
    [InlineData("count: 1, residents: 5000", "people of the region can be chosen")]
    [InlineData(TwoHomes + ", roster: { isolation_days: 3 }", "has 2 days off")]
    [InlineData(TwoHomes + ", roster: { live_in: true, two_homes_share: 0.1 }", "cannot work at two homes")]
    [InlineData(TwoHomes + ", day: [{ room: hall, from: '10:00', until: '09:00' }]", "in order of time")]
    public void Faulty_plan_is_refused(string keys, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Add(keys)).Message, StringComparison.Ordinal);

    [Fact]
    public void Changing_the_roster_of_a_recipe_without_care_homes_is_refused()
    {
        using var scratch = new Scratch();
        var recipe = scratch.Write("recipe.yaml", Towns.Yaml(1));
        var fault =
            Assert.Throws<InputException>(() => PopulationSource.Load(recipe, 1, new(), null, null, default, Runs.Yaml("visits: {}")));
        Assert.Contains("has no \"care_homes\"", fault.Message, StringComparison.Ordinal);
    }

    private static CareHomePlan Plan(string keys) => CareHomePlan.Read(Runs.Yaml($"{{ {keys} }}"), null, new(), 1, RandomKey.FromSeed(1));

    private static Population Add(string keys) => Plan(keys).AddTo(Town, default);

    private static string Role(Population population, int person) => population.People.Table["role"]!.Text(person);

    private static List<int> WithRole(Population population, string role) =>
        [.. Enumerable.Range(0, population.PersonCount).Where(person => Role(population, person) == role)];

    private static string TypeOf(Population population, int room) => population.Places.Types.Text(population.Rooms.PlaceOf[room]);

    /// <summary>A person's stays over 56 days, after which weeks and eight-day cycles repeat together, in minutes from the start.</summary>
    private static List<(int Start, int End, int Room)> Stays(Population population, int person) =>
    [
        .. from day in Enumerable.Range(0, 56)
           from index in Enumerable.Range(population.Timetable.First(person), population.Timetable.ByPerson[person].Length)
           where population.Patterns[population.Timetable.PatternOf(index)].Includes(day)
           let visit = population.Timetable.Visits[index]
           select ((day * Day) + visit.Start, (day * Day) + visit.End, visit.Room),
    ];
}
