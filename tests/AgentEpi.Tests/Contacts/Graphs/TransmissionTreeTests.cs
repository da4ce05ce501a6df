using AgentEpi.Contacts.Graphs;

namespace AgentEpi.Tests.Contacts.Graphs;

public sealed class TransmissionTreeTests
{
    [Fact]
    public void Reinfections_and_successive_transients_are_cases_of_their_own()
    {
        var tree = new TransmissionTree(
        [
            new(0, ("a", 0), ("seed", 0), "x"),
            new(1, ("t", 0), ("seed", 0), "x"),
            new(2, ("b", 0), ("a", 0), "y"),
            new(3, ("seed", 0), ("a", 0), "y"),
            new(5, ("t", 4), ("b", 0), ""),
            new(6, ("a", 0), ("seed", 0), "x"),
            new(7, ("c", 0), ("t", 4), "x"),
            new(8, ("d", 0), ("a", 0), "x"),
        ], days: 10);
        using var scratch = new Scratch();
        scratch.Save(tree.Write);

        Assert.Equal(
            ["1,seed,0,,,,0,2", "2,a,0,0,1,x,1,2", "3,t,0,1,1,x,1,0", "4,b,0,2,2,y,2,1", "5,seed,0,3,2,y,2,1", "6,t,4,5,4,,3,1",
                "7,a,0,6,5,x,3,1",
                "8,c,0,7,6,x,4,0", "9,d,0,8,7,x,4,0"],
            scratch.Body("cases.csv"));
        Assert.Equal((5, 2, 1), (tree.LastCompleteDay, tree.EarlyOffspring.Count, tree.EarlyOffspring.Mean));
        Assert.Equal(["0,3,1", "1,4,3", "2,1,1"], scratch.Body("offspring.csv"));
        Assert.Equal(["2,3,2", "3,3,3"], scratch.Body("generation_intervals.csv"));
        Assert.Equal(
            ["0,1,2,2,9,1", "1,1,0,0,8,1", "2,1,1,1,7,1", "3,1,1,1,6,1", "5,1,1,1,4,1", "6,1,1,1,3,0", "7,1,0,0,2,0", "8,1,0,0,1,0"],
            scratch.Body("reproduction.csv"));
    }

    [Fact]
    public void Run_too_short_to_show_its_longest_interval_has_no_complete_case()
    {
        var tree = new TransmissionTree([new(0, ("a", 0), ("seed", 0), ""), new(2, ("b", 0), ("a", 0), "")], days: 3);
        Assert.Null(tree.LastCompleteDay);
        Assert.Null(tree.Offspring.Mean);
    }
}
