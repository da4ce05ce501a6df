using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Tests.Contacts;

public sealed class GroupingTests
{
    private static readonly Population Town = Runs.Tables(
        "person_id,kind,age,ward | a,resident,4,x | b,resident,5, | c,tourist,84,x | d,tourist,85,y | e,business,,y | f,resident,19,y",
        "place_id,type | museum,sight | inn,hotel | cafe,restaurant",
        "person_id,place_id,start,end,days | a,museum,09:00,10:00, | b,museum,08:00,09:00, | c,museum,09:30,11:00, | d,inn,00:00,08:00,"
        + " | e,inn,00:00,08:00, | f,museum,09:30,10:00,NY");

    [Theory]
    [InlineData("exposure", 0, "rt|rr|tr|tt|tt|rr")]
    [InlineData("museum", 0, "rt+|rr+|tr+|tt-|tt-|rr-")]
    [InlineData("museum", 1, "rt+|rr+|tr+|tt-|tt-|rt+")]
    [InlineData("age", 0, "0 to 4|5 to 9|80 to 84|85+|(blank)|15 to 19")]
    [InlineData("age:20", 0, "0 to 19|0 to 19|80 to 99|80 to 99|(blank)|0 to 19")]
    [InlineData("Ward", 0, "x|(blank)|x|y|y|y")]
    [InlineData("homogeneous", 0, "all|all|all|all|all|all")]
    public void People_fall_into_their_groups_and_no_group_is_empty(string name, int day, string expected)
    {
        var groups = Networks.On(Town, day).By(name, BitSet.Where(3, place => place == 0)).Groups;
        Assert.Equal(expected.Split('|'), Enumerable.Range(0, 6).Select(groups.Text));
        Assert.Equal(expected.Split('|').Distinct().Count(), groups.Labels.Count);
    }

    [Theory]
    [InlineData("wart", "\"ward\"")]
    [InlineData("age:0", "too small")]
    [InlineData("museum", "matches none")]
    public void Faulty_grouping_is_explained(string name, string hint) =>
        Assert.Contains(hint, Assert.Throws<InputException>(() => Networks.On(Town).By(name, new BitSet(3))).Message);
}
