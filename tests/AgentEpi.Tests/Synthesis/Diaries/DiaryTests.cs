using System.IO.Compression;
using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Synthesis;

namespace AgentEpi.Tests.Synthesis.Diaries;

public sealed class DiaryTests : IDisposable
{
    private const string Table = "table: { file: diaries.csv }";
    private const string Atus = "atus: { activities: act.zip, respondents: resp.dat.gz, roster: rost.dat }";

    private const string Yaml = $$"""
        calendar: week
        zones: { rows: [{ id: a, people: 2000, longitude: 10, latitude: 50, area_km2: 4, child_share: 0.1, senior_share: 0.2, employed_share: 0.4 }] }
        residents:
          household_sizes: { 1: 0.3, 3: 0.7 }
          income: { median: 1000, spread: 0.5 }
          schedules:
            - { who: { age: { max: 17 } }, template: { travel_minutes: 5, days: [{ activities: [{ at: home, until: "24:00" }] }] } }
            - diaries: { {{Table}} }
        places:
          work: { generated: [{ size: 30 }], members: { group_size: 10 } }
          school: { generated: [{ size: 30, max_age: 17 }], members: { group_size: 10 } }
          shop: { generated: [{ residents_per_place: 500 }] }
        """;

    private const string Diaries = """
        id,age,employed,day,weight,start,end,place
        nurse,40,yes,tuesday,1,04:00,06:00,work
        nurse,40,yes,tuesday,1,06:30,21:30,home
        nurse,40,yes,tuesday,1,22:00,04:00,work
        rest,40,yes,saturday,1,04:00,04:00,home
        rest,40,yes,sunday,1,04:00,04:00,home
        idle,70,no,monday,1,04:00,04:00,home
        shopper,70,no,friday,3,04:00,10:00,home
        shopper,70,no,friday,3,10:00,11:00,shop
        shopper,70,no,friday,3,11:00,12:00,park
        shopper,70,no,friday,3,12:00,04:00,home
        student,20,no,monday,1,04:00,09:00,home
        student,20,no,monday,1,09:00,15:00,school
        student,20,no,monday,1,15:00,04:00,home
        """;

    // A Friday's night shift with a wash at work, and a Sunday at home.
    private const string Activities = """
        TUCASEID,TUACTIVITY_N,TEWHERE,TUACTDUR24
        1,1,2,60
        1,2,-1,10
        1,3,2,50
        1,4,12,30
        1,5,-1,900
        1,6,12,30
        1,7,2,360
        2,1,-1,1440
        """;

    private readonly Scratch scratch = new();
    private readonly InputFiles inputs = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Table)]
    [InlineData(Atus)]
    public void A_night_shift_runs_on_into_the_next_day(string source)
    {
        var town = Generate(Table, source);
        Assert.Equal(800, Adults(town, "employed").Count);
        Assert.All(Adults(town, "employed"), person =>
        {
            Assert.Equal("work 0-240, work 240-360, home 390-1290, work 1320-1440", Day(town, person, 2));
            Assert.Equal("work 0-240, home 240-1440", Day(town, person, 5));
            Assert.Equal("home 0-240, work 240-360, home 390-1290, work 1320-1440", Day(town, person, 0));
            Assert.Single(town.Day(person, 2).Where(visit => town.TypeOf(visit) == "work").DistinctBy(visit => visit.Room));
        });
    }

    [Fact]
    public void One_day_repeats_a_weekday()
    {
        var town = Generate("calendar: week", "");
        Assert.Equal(["work 0-360, home 390-1290, work 1320-1440"],
            Adults(town, "employed").Select(person => Day(town, person, 6)).Distinct());
    }

    [Fact]
    public void Diaries_are_drawn_by_weight_from_the_nearest_age()
    {
        var town = Generate("calendar: week", "");
        var days = Adults(town, "not-employed").ToLookup(town.Age, person => Day(town, person, 0));
        var seniors = days.Where(age => age.Key >= 55).SelectMany(age => age);
        Assert.Equal(0.75, seniors.Average(day => day == "home 0-600, shop 600-660, home 720-1440" ? 1.0 : 0), 0.06);

        // No school takes an adult, so the student is away.
        Assert.Equal(["home 0-540, home 900-1440"], days.Where(age => age.Key < 45).SelectMany(age => age).Distinct());
        Assert.Contains(town.Warnings, warning => warning.Contains("follow the nearest", StringComparison.Ordinal));
        Assert.Contains(inputs.Warnings, warning => warning.Contains("park (22.5)", StringComparison.Ordinal));
    }

    [Fact]
    public void Routing_meets_its_count_on_every_day_with_nobody_in_two_places()
    {
        var town = Generate("  shop: { gen", """
              sight: { real: [{ rows: [{ id: fort, longitude: 10, latitude: 50, daily_visits: 900 }] }] }
              shop: { gen
            """, "\nrouting: { hours: { min: '05:00', max: '23:00' }, minutes: 60, travel_minutes: 5 }", $"{Table}, places: {{ park: sight }}");
        Assert.All(Enumerable.Range(0, 7), day =>
        {
            Assert.Equal(900, town.Visitors("fort", day).Count);
            Assert.DoesNotContain(town.OfKind("resident").Select(person => town.Day(person, day)),
                visits => visits.Zip(visits.Skip(1)).Any(pair => pair.First.End > pair.Second.Start));
        });
    }

    [Theory]
    [InlineData("06:30,21:30", "05:30,21:30", "line 3: this episode is empty, overlaps")]
    [InlineData("22:00,04:00", "22:00,06:00", "line 4: this episode is empty, overlaps")]
    [InlineData("22:00,04:00", "22:00,03:00", "diary \"nurse\" ends before")]
    [InlineData("saturday,1,04:00", "saturday,1,05:00", "must start at 04:00")]
    [InlineData("friday,3,10:00", "friday,2,10:00", "weight differs")]
    [InlineData("sunday", "weekend", "name one day")]
    [InlineData("max: 17", "max: 4", "no diary suits a resident aged")]
    [InlineData(Table, Table + ", places: { pakr: shop }", "Did you mean \"park\"?")]
    [InlineData("1,7,2,360", "1,7,2,300", "respondent 1 do not fill 24 hours")]
    [InlineData("1,2,-1,10", "1,9,-1,10", "activity 2 should come next")]
    public void A_slip_is_named(string good, string bad, string message) => Assert.Contains(
        message,
        Assert.Throws<InputException>(() => Generate(good, bad, source: Activities.Contains(good, StringComparison.Ordinal) ? Atus : Table))
            .Message,
        StringComparison.Ordinal);

    private static List<int> Adults(Population town, string employment) =>
        town.OfKind("resident").FindAll(person => town.Age(person) >= 18 && town.Of(person, "employment") == employment);

    private static string Day(Population town, int person, int day) =>
        string.Join(", ", town.Day(person, day).Select(visit => $"{town.TypeOf(visit)} {visit.Start}-{visit.End}"));

    private Population Generate(string good, string bad, string more = "", string source = Table)
    {
        scratch.Write("diaries.csv", Changed(Diaries));
        scratch.Write("rost.dat", "TUCASEID,TULINENO,TEAGE\n1,1,40\n1,2,3\n2,1,41\n3,1,42\n");
        using (var gzip = new GZipStream(File.Create(scratch["resp.dat.gz"]), CompressionMode.Compress))
        {
            gzip.Write("TUCASEID,TELFS,TUDIARYDAY,TUFINLWGT\n1,1,6,5.5\n2,2,1,7\n3,1,7,1\n"u8);
        }

        using (var zip = ZipFile.Open(scratch["act.zip"], ZipArchiveMode.Create))
        {
            zip.CreateEntryFromFile(scratch.Write("act.dat", Changed(Activities) + "\n3,1,1,1440"), "atusact_2014.dat");
        }

        var yaml = Changed(Yaml.Replace(Table, source, StringComparison.Ordinal)) + more;
        return Recipe.Read(inputs.Yaml(scratch.Write("recipe.yaml", yaml)), inputs, 1).Generate(null, default);

        string Changed(string text) => text.Replace(good, bad, StringComparison.Ordinal);
    }
}
