using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Storage;
using AgentEpi.Synthesis;
using AgentEpi.Synthesis.Imports;

namespace AgentEpi.Tests.Synthesis.Imports;

public sealed class AdditionsTests : IDisposable
{
    private const string Transients = """
        landmarks: { center: { longitude: -86.45, latitude: 32.5 } }
        places:
          hotel: { generated: [{ count: 2, around: center, within_km: 2 }] }
          sight: { real: [{ rows: [{ id: museum, longitude: -86.45, latitude: 32.5, galleries: 3 }] }] }
        transients:
          tourist: &party { people: 40, mean_stay_days: 3, ages: { 18-70: 1 }, marital_status: { married: 1 },
            income: { mean: 50000, deviation: 1 }, party_sizes: { 2: 1 }, template: tourist }
          business: { <<: *party, template: business-traveler }

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Transients_share_the_towns_restaurants_and_workplaces_and_change_no_contact_of_its_own()
    {
        var town = Fred();
        var visited = Add(town, Transients);
        var met = visited.Contacts().Except(town.Contacts()).ToList();

        Assert.Empty(town.Contacts().Except(visited.Contacts()));
        Assert.All(met, contact => Assert.Contains("added-", contact, StringComparison.Ordinal));
        Assert.Contains(met, contact => char.IsDigit(contact[0]) && contact.Contains(" work-70", StringComparison.Ordinal));
        Assert.Contains(met, contact => char.IsDigit(contact[0]) && contact.Contains(" place-", StringComparison.Ordinal));
        Assert.Equal(40, visited.Visitors("museum").Distinct().Count(person => visited.Of(person, "kind") == "tourist"));
        Assert.All(visited.OfKind("tourist").CountBy(person => visited.Homes[person]), room => Assert.Equal(2, room.Value));
        Samples.AssertSameContactsThroughTables(visited);
    }

    [Fact]
    public void The_nursing_homes_that_came_with_a_population_get_staff_at_every_minute()
    {
        var town = Add(Fred(), Transients + "care_homes: { bedroom_size: 5 }");
        var staff = town.People.Table["role"]!.WhereText(role => role == "care-staff").Rows().ToList();
        var home = town.PlaceNamed("quarters-800");

        Assert.Equal((760, 1), (town.PersonCount, town.PlacesOfType("care-home").Count));
        Assert.All(staff, person => Assert.Equal("", town.Of(person, "group_quarters")));
        Assert.Equal(1440, staff.SelectMany(person => town.Day(person, 2)).Where(visit => town.PlaceOf(visit) == home)
            .SelectMany(visit => Enumerable.Range(visit.Start, visit.Minutes)).Distinct().Count());
        Assert.All(Enumerable.Range(9000, 50).Select(id => town.Person($"{id}"))
            .CountBy(person => (town.Homes[person], town.Of(person, "household_id"))),
            bedroom => Assert.Equal(5, bedroom.Value));
        Assert.Contains(town.Contacts(), contact => contact[0] == '1' && contact.Contains(" quarters-800 ", StringComparison.Ordinal));
        Samples.AssertSameContactsThroughTables(town);
    }

    [Fact]
    public void A_generated_town_with_care_homes_has_the_same_contacts_through_plain_tables()
    {
        var recipe = scratch.Write("own/recipe.yaml", Towns.Yaml(1, 900, weekly: true) + "\ncare_homes: { count: 2, residents: 20 }");
        var town = PopulationSource.Load(recipe, 1, new(), null, null, default);

        Assert.Equal(2, town.PlacesOfType("care-home").Count);
        Samples.AssertSameContactsThroughTables(town);
    }

    [Fact]
    public void A_population_without_clock_times_or_coordinates_says_so()
    {
        var network = Runs.Tables("person_id | a | b", "", "", "person_a,person_b,minutes | a,b,5");
        var unmapped = Runs.Tables("person_id | a", "place_id,type | h,home", "person_id,place_id,start,end | a,h,00:00,24:00");

        Assert.Contains("no clock times", Assert.Throws<InputException>(() => Add(network, "care_homes: {}")).Message,
            StringComparison.Ordinal);
        Assert.Contains("no coordinates", Assert.Throws<InputException>(() => Add(unmapped, Transients)).Message, StringComparison.Ordinal);
    }

    private Population Fred() => FredImport.Read(Samples.Fred(scratch, original: false), null, new(), default);

    private Population Add(Population town, string recipe)
    {
        PlainTables.Write(town, scratch["town"]);
        return PopulationSource.Load(scratch.Write("more.yaml", $"from: town\n{recipe}"), 1, new(), null, null, default);
    }
}
