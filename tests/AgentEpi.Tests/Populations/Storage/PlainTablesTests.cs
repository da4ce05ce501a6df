using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Storage;
using AgentEpi.Sampling;
using AgentEpi.Tests.Files;

namespace AgentEpi.Tests.Populations.Storage;

public sealed class PlainTablesTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly InputFiles inputs = new();

    [Fact]
    public void Keywords_are_normalized_and_other_cells_are_kept()
    {
        Assert.Superset(
            new HashSet<string>
            {
                "person_id: 007|ann|bob|eve", "kind: resident|tourist|tourist|resident", "role: care-staff|||care-resident",
                "age: 29|40|41|88", "ward: =north|||01", "type: home|hotel|museum|restaurant|care-home", "zone_id: 01001",
            },
            SampleTables.Describe(Read()).ToHashSet());
        Assert.Empty(inputs.Warnings);
    }

    [Fact]
    public void A_home_is_the_first_listed_lodging_or_a_care_residents_bedroom()
    {
        var population = Read();
        Assert.Equal(
            ["flat #1", "inn #3", "inn #3", "care bed 4"],
            population.Homes.Select(room => $"{population.Places.Ids.Text(population.Rooms.PlaceOf[room])} {population.Rooms.Name(room)}"));
    }

    [Fact]
    public void A_fallback_is_kept_but_not_attended()
    {
        var population = Read();
        var fallback = Assert.Single(population.Fallbacks);
        Assert.Equal(
            (0, 2, 3, 40), (fallback.Person, fallback.ForPlace, population.Rooms.PlaceOf[fallback.Visit.Room], fallback.Visit.Minutes));
        Assert.DoesNotContain(fallback.Visit, population.Timetable.ByPerson[0].ToArray());
    }

    [Fact]
    public void Writing_and_reading_changes_nothing()
    {
        var population = Read();
        PlainTables.Write(population, scratch["copy"]);
        Assert.True(PlainTables.AreIn(scratch["copy"]));
        Assert.Equal(SampleTables.Describe(population), SampleTables.Describe(PlainTables.Read(scratch["copy"], inputs)));
        Assert.Empty(inputs.Warnings);
    }

    [Theory]
    [InlineData(1, false, false)]
    [InlineData(2, true, false)]
    [InlineData(3, true, true)]
    public void A_generated_town_reads_back_the_same(int seed, bool weekly, bool differentEachDay)
    {
        var town = Towns.Generate(seed, weekly: weekly, differentEachDay: differentEachDay);
        PlainTables.Write(town, scratch["copy"]);
        Assert.Equal(SampleTables.Describe(town), SampleTables.Describe(PlainTables.Read(scratch["copy"], inputs)));
        Assert.Empty(inputs.Warnings);
    }

    [Fact]
    public void A_kind_that_has_a_choice_rule_is_known()
    {
        var population =
            Read(("choices", "kind,type,decay_meters\npilgrim,museum,500"), ("people", SampleTables.Files["people"] + "\nx,9,Pilgrim,,,,"));
        Assert.Equal("pilgrim", population.People.Kinds.Text(4));
    }

    [Fact]
    public void A_network_needs_no_visits_or_places_and_lists_a_contact_under_both_people()
    {
        var population =
            Read(("visits", null), ("places", null), ("choices", null), ("contacts", "person_a,person_b,minutes\neve,007,15\nann,bob,5"));
        Assert.Equal([new(3, -1, 15, 0), new(2, -1, 5, 0), new(1, -1, 5, 0), new Link(0, -1, 15, 0)], population.Links!.Value.Items);
        PlainTables.Write(population, scratch["copy"]);
        Assert.Equal(SampleTables.Describe(population), SampleTables.Describe(PlainTables.Read(scratch["copy"], inputs)));
    }

    [Theory]
    [InlineData("people", "ann,3,,,,,", "people.csv, line 6, column \"person_id\": the id \"ann\" is repeated. It is also on line 3")]
    [InlineData("people", "x,3,turist,,,,", "line 6, column \"kind\": \"turist\" is not a known kind. Did you mean \"tourist\"?")]
    [InlineData("people", "x,3,,carestaff,,,", "Did you mean \"care-staff\"?")]
    [InlineData("people", "x,3,,,-1,,", "column \"age\": -1 is too small")]
    [InlineData("people", "x,3,,,,0.5,", "column \"mean_stay_days\": 0.5 is too small")]
    [InlineData(
        "people", "x,1,,,,,", "line 6, column \"mean_stay_days\": \"x\" has none, but \"ann\" of the same household has 5 on line 3")]
    [InlineData("places", "x,shop,-77,91,,,,", "places.csv, line 7, column \"latitude\": 91 is too large")]
    [InlineData("places", "x,shop,-77,,,,,", "give both longitude and latitude")]
    [InlineData("places", "x,shop,,,,0,,", "column \"room_capacity\": 0 is too small")]
    [InlineData("places", "x,shop,,,,5,5,", "not both")]
    [InlineData("places", "x,shop,,,,,,-2", "column \"size\"")]
    [InlineData("places", "x,,,,,,,", "column \"type\": the cell is empty")]
    [InlineData("visits", "7,flat,,08:00,08:30,,", "line 14, column \"person_id\": there is no \"7\" in people.csv. It has \"007\"")]
    [InlineData("visits", "ann,musuem,,12:00,13:00,,", "Did you mean \"museum\"?")]
    [InlineData("visits", "ann,flat,,12:00,12:00,,", "ends when it starts")]
    [InlineData("visits", "ann,flat,,24:00,00:00,,", "ends when it starts")]
    [InlineData("visits", "ann,cafe,#999999,12:00,13:00,,", "column \"room\": \"#999999\" stands for")]
    [InlineData("visits", "ann,flat,,07:59,08:30,,", "line 14: \"ann\" is in two places at once on day 0 (Monday) at 07:59")]
    [InlineData("visits", "007,flat,,05:00,06:00,NNNNYNNN,",
        "day 4 (Friday) at 05:00: \"flat\" from 05:00 to 06:00 overlaps \"care\" from 22:00 to 06:00 on line 4")]
    [InlineData("visits", "007,flat,,09:00,09:10,NNNNNYY,museum", "on line 6. A fallback may overlap only")]
    [InlineData("visits", "007,flat,,11:00,12:01,,museum", "on line 2. A fallback may overlap only")]
    [InlineData("visits", "ann,museum,,12:00,13:00,,museum", "column \"fallback_for\": a visit cannot be a fallback for its own place")]
    [InlineData("contacts", "ann,ann,5,,", "contacts.csv, line 5, column \"person_b\": \"ann\" is in contact with themselves")]
    [InlineData("contacts", "ann,bob,1441,,", "column \"minutes\"")]
    [InlineData("contacts", "ann,bob,5,mars,", "there is no \"mars\" in places.csv")]
    [InlineData("choices", "Tourist,Museum,,,5", "also on line 2")]
    public void A_faulty_row_is_refused_with_its_line_and_cause(string table, string row, string expected) =>
        Assert.Contains(expected, SampleTables.Refusal(() => Read((table, $"{SampleTables.Files[table]}\n{row}"))));

    [Theory]
    [InlineData("007,flat,,05:00,06:00,YNNNNNNN,")]
    [InlineData("007,flat,,06:00,07:00,,")]
    [InlineData("007,flat,,22:00,06:00,NNNNYYYY,")]
    public void Visits_that_only_touch_or_fall_on_other_days_do_not_clash(string row) =>
        Assert.True(Read().Timetable.Visits.Length < Read(("visits", $"{SampleTables.Files["visits"]}\n{row}")).Timetable.Visits.Length);

    [Theory]
    [InlineData("people", "person_id\n", "people.csv: the table has no rows")]
    [InlineData("places", null, "there is no places.csv")]
    [InlineData("visits", null, "no visits.csv and no contacts.csv")]
    [InlineData("visits", "person_id,place_id,start,end\n", "visits.csv: the table has no rows")]
    public void An_empty_or_absent_table_is_refused(string table, string? text, string expected) =>
        Assert.Contains(expected, SampleTables.Refusal(() => Read((table, text), ("contacts", null))));

    [Theory]
    [InlineData("visits", "days,", "day,", "the column \"day\" is ignored. Did you mean \"days\"?")]
    [InlineData("visits", ",room,", ",purpose,", "the column \"purpose\" is ignored.")]
    [InlineData("people", "household_id", "household", "Did you mean \"household_id\"?")]
    [InlineData("people", "\nann,", "\nidle,5,,,,,\nann,", "line 3: \"idle\" has no visit and no contact")]
    [InlineData("visits", "YYYYNNNN", "NNN", "line 4, column \"days\": the pattern \"NNN\" has no Y")]
    [InlineData("visits", "YYYYNNNN", "YYYYY", "line 4, column \"days\": the pattern \"YYYYY\" repeats, and so means every day")]
    [InlineData("contacts", "\nbob,", "\n007,bob,30,,\nbob,", "listed more than once")]
    public void A_likely_slip_is_reported(string table, string right, string wrong, string expected)
    {
        var rows = SampleTables.Files[table].Replace(right, wrong, StringComparison.Ordinal).Split('\n');
        Read((table, string.Join('\n', rows.Where(row => !row.EndsWith("YYYYYNN,", StringComparison.Ordinal)))));
        Assert.Contains(expected, Assert.Single(inputs.Warnings));
    }

    [Fact]
    public void Random_damage_gives_a_population_or_a_clear_error()
    {
        var folder = SampleTables.Write(scratch);
        var random = RandomKey.FromSeed(4).Stream();
        for (var trial = 0; trial < 360; trial++)
        {
            var path = Path.Combine(folder, $"{SampleTables.Files.GetAt(trial % SampleTables.Files.Count).Key}.csv");
            var whole = File.ReadAllBytes(path);
            File.WriteAllBytes(path, Damage.Of(whole, ref random));
            var fault = Record.Exception(() => PlainTables.Read(folder, inputs));
            Assert.True(fault is null or InputException, $"{File.ReadAllText(path)}\n{fault}");
            File.WriteAllBytes(path, whole);
        }
    }

    public void Dispose() => scratch.Dispose();

    private Population Read(params (string Table, string? Text)[] changes) =>
        PlainTables.Read(SampleTables.Write(scratch, changes), inputs);
}
