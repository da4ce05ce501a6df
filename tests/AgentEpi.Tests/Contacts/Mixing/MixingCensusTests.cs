using AgentEpi.Contacts.Mixing;
using AgentEpi.Populations;

namespace AgentEpi.Tests.Contacts.Mixing;

public sealed class MixingCensusTests
{
    [Theory]
    [InlineData(true, "museum")]
    [InlineData(true, "household_id")]
    [InlineData(false, "age")]
    public void Every_matrix_equals_a_minute_by_minute_count_and_is_reciprocal(bool generated, string by)
    {
        var town = generated ? Towns.Generate(3, weekly: true) : Tangles.Of(3, 90);
        var (network, museums) = (Networks.On(town, 1), town.Places.Ids.WhereText(id => id.StartsWith("museum", StringComparison.Ordinal)));
        var census = new MixingCensus(network, network.By(by, museums), museums, threads: 2);
        var groups = census.Grouping.Groups;
        var contacts = new PairByPair(town).Contacts(1)
            .SelectMany((met, person) =>
                met.Select(each => (Pair: (groups.Code(person), groups.Code(each.Other)), each.Place, each.Minutes))).ToList();
        string TypeOf(int place) => place < 0 ? "no-place" : town.Places.Types.Text(place);

        Check(census.Overall, _ => true);
        Check(census.Inside, place => place >= 0 && museums[place]);
        Check(census.Outside, place => place < 0 || !museums[place]);
        Assert.Equal(contacts.Select(each => TypeOf(each.Place)).Distinct().Order(StringComparer.Ordinal), census.ByPlaceType.Keys);
        Assert.All(census.ByPlaceType, each => Check(each.Value, place => TypeOf(place) == each.Key));
        Assert.Equal(contacts.Count, 2 * census.Overall.Total.Contacts);

        void Check(MixingMatrix matrix, Func<int, bool> covers)
        {
            var expected = contacts.Where(each => covers(each.Place)).GroupBy(each => each.Pair).OrderBy(pair => pair.Key).ToList();
            Assert.NotEmpty(expected);
            Assert.Equal(expected.Select(pair => pair.Key), matrix.Pairs);
            foreach (var pair in expected)
            {
                var (group, other) = pair.Key;
                Assert.Equal(pair.Count(), matrix[group, other].Contacts);
                Assert.Equal(pair.Sum(each => each.Minutes) / 60, matrix[group, other].Hours, 1e-9);
                Assert.Equal(matrix[group, other], matrix[other, group]);
            }
        }
    }

    [Fact]
    public void Fractional_minutes_add_up_alike_on_any_number_of_threads()
    {
        const int People = 13_000;
        var town = Runs.Tables(
            "person_id | " + string.Join(" | ", Enumerable.Range(0, People)), "", "",
            "person_a,person_b,minutes | " + string.Join(
                " | ", Enumerable.Range(1, People - 1).Select(person => $"{person - 1},{person},{person}e-4")));
        var network = Networks.On(town);
        var total = Assert.Single(
            new[] { 1, 2, 7 }.Select(threads => new MixingCensus(network, network.By("kind"), null, threads).Overall.Total).Distinct());
        Assert.Equal(People - 1, total.Contacts);
        Assert.Equal(1e-4 * People * (People - 1) / 2 / 60, total.Hours, 1e-5);
    }

    [Fact]
    public void Table_counts_a_contact_for_both_people_and_leaves_out_groups_of_nobody()
    {
        var town = Runs.Tables(
            "person_id,ward | a,x | b,x | c,y | d,z",
            "place_id,type | cafe,restaurant",
            "person_id,place_id,start,end | a,cafe,09:00,11:00 | b,cafe,09:00,10:00 | c,cafe,10:30,12:00 | d,cafe,09:00,12:00");
        var network = Networks.On(town) with { People = BitSet.Where(4, person => person < 3) };
        using var scratch = new Scratch();
        scratch.Save(new MixingCensus(network, network.By("ward"), null, 1).Write);
        Assert.Equal(["x,x,2,1,1", "x,y,2,0.5,0.5", "y,x,1,1,0.5", "y,y,1,0,0"], scratch.Body("mixing.csv"));
        Assert.Equal(
            ["restaurant,x,x,2,1,1", "restaurant,x,y,2,0.5,0.5", "restaurant,y,x,1,1,0.5"], scratch.Body("mixing_by_place_type.csv"));
    }
}
