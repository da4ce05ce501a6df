using AgentEpi.Populations;
using static AgentEpi.Tests.Support.Runs;

namespace AgentEpi.Tests.Agents;

public class ClosureTests
{
    private const string Study = $"days: 8\n{CertainDisease}\ninitial: [{{ who: {{ person_id: clerk }}, state: ill }}]";

    /// <summary>
    /// An ill clerk serves one new customer a day. A lodger is at home, and a rival in another shop, only while the clerk works.
    /// </summary>
    private static Population Street => Tables(
        "person_id | clerk | lodger | rival | " + string.Join(" | ", Enumerable.Range(0, 8).Select(day => $"c{day}")),
        "place_id,type | shop,shop | other,shop | flat,home",
        "person_id,place_id,start,end,days | clerk,flat,19:00,08:00, | clerk,shop,09:00,17:00, | lodger,flat,10:00,11:00, | rival,other,15:00,16:00, | "
        + string.Join(" | ", Enumerable.Range(0, 8).Select(day => $"c{day},shop,12:00,12:30,{DayPattern.Of(8, each => each == day)}")));

    private static string[] Infections(params string[] closures) =>
        Model(Street, Study, $"interventions: [{string.Join(", ", closures.Select(closure => $"{{ type: close, {closure} }}"))}]").Run()
            .Infections();

    private static string[] Served(params int[] days) => [.. days.Select(day => $"{day} c{day} shop")];

    [Fact]
    public void Closure_of_three_days_leaves_the_fourth_open() =>
        Assert.Equal(Served(0, 1, 5, 6, 7), Infections("where: { place_id: shop }, start: { day: 2 }, days: 3, instead: nowhere"));

    [Fact]
    public void Overlapping_closures_cover_their_union_in_either_order()
    {
        string[] closures = ["where: { type: shop }, start: { day: 1 }, days: 3, instead: nowhere",
            "where: { place_id: shop }, start: { day: 2 }, days: 4, instead: nowhere"];

        Assert.Equal(Served(0, 6, 7), Infections(closures));
        Assert.Equal(Served(0, 6, 7), Infections(closures[1], closures[0]));
    }

    [Theory]
    [InlineData("when: infections, reaches: 3", new[] { 0, 1, 2, 5, 6, 7 })]
    [InlineData("when: infections, reaches_share: 0.18", new[] { 0, 1, 4, 5, 6, 7 })]
    [InlineData("when: infectious, reaches: 1", new[] { 2, 3, 4, 5, 6, 7 })]
    [InlineData("when: infectious, reaches: 2", new[] { 0, 1, 2, 3, 4, 5, 6, 7 })]
    public void Trigger_acts_on_the_day_it_is_met(string start, int[] open) =>
        Assert.Equal(Served(open), Infections($"where: {{ type: shop }}, start: {{ {start} }}, days: 2, instead: nowhere"));

    [Theory]
    [InlineData("home", new[] { "7 lodger flat" })]
    [InlineData("similar-place", new[] { "7 c7 other", "7 rival other" })]
    [InlineData("similar-place home", new[] { "7 lodger flat" })]
    [InlineData("home similar-place", new[] { "7 lodger flat" })]
    [InlineData("home nowhere similar-place", new string[0])]
    public void Displaced_people_go_where_the_strongest_closure_says(string insteads, string[] lastDay) => Assert.Equal(
        [.. Served(0, 1, 2, 3, 4, 5, 6), .. lastDay],
        Infections([.. insteads.Split(' ').Select(instead => $"where: {{ place_id: shop }}, start: {{ day: 7 }}, instead: {instead}")]));

    [Fact]
    public void With_no_similar_place_open_people_go_home() =>
        Assert.Equal(["0 lodger flat"], Infections("where: { type: shop }, instead: similar-place"));

    [Fact]
    public void Closure_keeps_out_only_those_whom_it_selects() =>
        Assert.Equal(Served(0, 2, 4, 5, 6, 7), Infections("where: { type: shop }, who: { person_id: [c1, c3] }"));

    [Fact]
    public void Contact_with_no_clock_time_vanishes_with_its_place()
    {
        var network = Tables(
            "person_id | clerk | a | b | c", "place_id,type | shop,shop", "",
                "person_a,person_b,minutes,place_id,days | clerk,a,5,shop, | b,clerk,5,, | clerk,c,5,,NNY");

        Assert.Equal(
            ["0 b ", "1 a shop", "2 c "],
            Model(network, Study, "interventions: [{ type: close, where: { type: shop }, days: 1 }]").Run().Infections());
    }
}
