using AgentEpi.Agents;
using AgentEpi.Contacts;
using AgentEpi.Populations;

namespace AgentEpi.Tests.Contacts;

public sealed class ContactWalkerTests
{
    [Theory]
    [InlineData(1, "")]
    [InlineData(2, "museum-1 home, shop-1 nowhere")]
    [InlineData(3, "museum-1 similar-place")]
    [InlineData(4, "museum-1 similar-place, shop-1 similar-place, fair home")]
    [InlineData(5, "museum-1 similar-place, shop-2 home, fair similar-place, home-1 nowhere, home-2 home")]
    [InlineData(6, "museum-1 similar-place young, fair home young, shop-1 nowhere young")]
    public void Everyone_has_the_contacts_of_a_minute_by_minute_count_under_any_closures(int seed, string closures)
    {
        var town = Tangles.Of(seed, 120);
        var shut = closures.Split(", ", StringSplitOptions.RemoveEmptyEntries).Select(closure => closure.Split(' ')).ToList();
        var reference = new PairByPair(town)
        {
            Closures =
                [.. shut.Select(words => new PairByPair.Shut(place => place >= 0 && town.Places.Ids.Text(place) == words[0], words[1])
            {
                Who = person => words.Length < 3 || person % 90 <= 30,
            })],
        };
        var interventions = shut.Select(words =>
            $"{{ type: close, where: {{ place_id: {words[0]} }}, instead: {words[1]}, "
            + $"who: {{ {(words.Length > 2 ? "age: { max: 30 }" : "")} }} }}");
        var snapshot =
            new Snapshot(Runs.Model(town, $"days: 9\n{Runs.CertainDisease}", $"interventions: [{string.Join(", ", interventions)}]"));
        var (people, places) = (BitSet.Where(120, person => person % 4 > 0), BitSet.Where(town.PlaceCount, place => place % 2 == 0));
        var (everyone, some) = (new ContactWalker(), new ContactWalker(people));
        for (var day = 0; day < 4; day++)
        {
            var contacts = snapshot.On(day, _ => true);
            foreach (var (person, expected) in reference.Contacts(day).Index())
            {
                Assert.Equal(expected.Order(), Sorted(everyone.Of(person, contacts)));
                Assert.Equal(
                    expected.Where(each =>
                        people[person] && people[each.Other] && each.Other > person && each.Place >= 0 && places[each.Place]).Order(),
                    Sorted(some.At(places, person, contacts, person + 1)));
            }
        }
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 5)]
    public void Edges_of_a_generated_town_are_those_of_a_minute_by_minute_count(int seed, int day)
    {
        var town = Towns.Generate(seed, weekly: true, differentEachDay: true);
        var edges = Edge.On(town, day).Select(edge => $"{edge.PersonA},{edge.PersonB},{edge.PlaceId},{edge.Minutes}")
            .Order(StringComparer.Ordinal).ToList();
        Assert.True(edges.Count > 2000);
        Assert.Equal(new PairByPair(town).Lines(town, day), edges);
    }

    [Fact]
    public void Contact_of_no_minutes_is_none_and_a_fraction_keeps_its_digits()
    {
        var town = Runs.Tables("person_id | a | b | c", "", "", "person_a,person_b,minutes | a,b,0 | c,a,0.1");
        var edge = Assert.Single(Edge.On(town, 0));
        Assert.Equal(("a", "c", null, 0.1), (edge.PersonA, edge.PersonB, edge.PlaceId, edge.Minutes));
    }

    private static IEnumerable<(int, int, double)> Sorted(ReadOnlySpan<Contact> contacts) =>
        contacts.ToArray().Select(contact => (contact.Other, contact.Place, (double)contact.Minutes)).Order();
}
