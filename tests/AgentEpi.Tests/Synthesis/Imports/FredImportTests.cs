using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Synthesis.Imports;

namespace AgentEpi.Tests.Synthesis.Imports;

public sealed class FredImportTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Both_layouts_give_the_same_people_and_contacts_which_plain_tables_keep()
    {
        using var other = new Scratch();
        var (later, original) = (Import(), FredImport.Read(Samples.Fred(other, original: true), null, new(), default));

        Assert.Equal(680, later.PersonCount);
        Assert.Equal(later.Contacts(), original.Contacts());
        Assert.All([later, original], each => Assert.Equal(
            "female 010010201001 1000",
                string.Join(' ', ((string[])["sex", "zone", "income"]).Select(name => each.Of(each.Person("1001"), name)))));
        Samples.AssertSameContactsThroughTables(later);
    }

    [Fact]
    public void People_keep_their_own_homes_schools_and_workplaces_in_classes_of_one_age()
    {
        var town = Import();

        for (var home = 0; home < 200; home++)
        {
            Assert.Equal($"home-{100 + home}", town.Places.Ids.Text(town.Rooms.PlaceOf[town.Homes[town.Person($"{2000 + home}")]]));
            Assert.Equal($"work-{700 + (home % 5)}", town.Places.Ids.Text(town.PlaceOf(At(1000 + home, "work"))));
            Assert.Equal($"school-{600 + (home % 2)}", town.Places.Ids.Text(town.PlaceOf(At(3000 + home, "school"))));
        }

        var classes = Enumerable.Range(3000, 200).GroupBy(pupil => At(pupil, "school").Room, pupil => town.Age(town.Person($"{pupil}")));
        Assert.All(classes, ages => Assert.Equal((25, 1), (ages.Count(), ages.Distinct().Count())));

        Visit At(int id, string type) => town.Day(town.Person($"{id}")).Single(visit => town.TypeOf(visit) == type);
    }

    [Fact]
    public void Nursing_home_residents_and_prisoners_share_bedrooms_in_pairs_and_never_go_out()
    {
        var town = Import();
        var inside = Enumerable.Range(9000, 60).Select(id => town.Person($"{id}")).ToList();

        Assert.All(inside.CountBy(person => town.Homes[person]), bedroom => Assert.Equal(2, bedroom.Value));
        Assert.All(inside, person => Assert.Single(town.Day(person).DistinctBy(town.PlaceOf)));
        Assert.All(inside, person => Assert.Equal(1440, town.Day(person).Sum(visit => visit.Minutes)));
        Assert.All(inside[..50], person =>
            Assert.Equal(("care-resident", "care-home"), (town.Of(person, "role"), town.TypeOf(town.Day(person)[0]))));
        Assert.Equal(10, town.Visitors("school-of-802").Count);
        Assert.Equal(10, town.Visitors("work-of-803").Count);
    }

    [Fact]
    public void Own_schedules_replace_the_bundled_ones_but_cannot_send_the_jobless_to_work()
    {
        Assert.Empty(Import("schedules: [{ template: at-home }]").PlacesOfType("school"));
        Assert.Contains("has no work", Assert.Throws<InputException>(() => Import("schedules: [{ template: worker }]")).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_missing_column_is_named_with_its_file_and_line()
    {
        var folder = Samples.Fred(scratch, original: false);
        scratch.Write("fred/people.txt", "sp_id\tsp_hh_id\tage\tsex\tschool_id\n1\t100\t4\tM\tX");

        var fault = Assert.Throws<InputException>(() => FredImport.Read(folder, null, new(), default));

        Assert.Contains("people.txt, line 1: the column \"work_id\" is missing", fault.Message, StringComparison.Ordinal);
    }

    private Population Import(string? settings = null) =>
        FredImport.Read(Samples.Fred(scratch, original: false), settings is null ? null
            : scratch.Write("own.yaml", settings), new(), default);
}
