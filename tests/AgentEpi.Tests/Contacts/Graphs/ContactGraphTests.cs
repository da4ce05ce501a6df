using System.Xml.Linq;
using AgentEpi.Contacts.Graphs;
using AgentEpi.Populations;

namespace AgentEpi.Tests.Contacts.Graphs;

public sealed class ContactGraphTests
{
    /// <summary>A triangle a b c with a tail c d, a pair, and a loner. The pair a b meets at two places.</summary>
    private static readonly Population Town = Runs.Tables(
        "person_id | d | a | b | c | <e&> | f\u0001f | g",
        "place_id,type | cafe,restaurant | gym,leisure",
        "",
        "person_a,person_b,minutes,place_id | a,b,10,cafe | a,b,5,gym | b,c,1,cafe | a,c,1,cafe | c,d,1,gym | <e&>,f\u0001f,2,");

    [Fact]
    public void Measures_are_those_worked_out_on_paper()
    {
        var graph = new ContactGraph(Networks.On(Town));
        Assert.Equal(new(7, 5, 10.0 / 7, 3, 4, null, 3.0 / 5, 7, 18.0 / 14), graph.Measures with { MeanClustering = null });
        Assert.Equal((1 + 1 + (1.0 / 3)) / 7, graph.Measures.MeanClustering!.Value, 1e-12);

        using var scratch = new Scratch();
        scratch.Save(folder => graph.Write(folder, Town.People.Kinds));
        Assert.Equal(["0,1", "1,3", "2,2", "3,1"], scratch.Body("degrees.csv"));
        Assert.Equal(["1,1", "2,1", "4,1"], scratch.Body("components.csv"));
        Assert.Equal(["1,10", "2,4"], scratch.Body("path_lengths.csv"));
        Assert.Equal(
            ["d c 1", "a b 15", "a c 1", "b c 1", "<e&> f&#1;f 2"],
            XDocument.Load(scratch["contacts.graphml"]).Descendants("{http://graphml.graphdrawing.org/xmlns}edge")
                .Select(edge => $"{edge.Attribute("source")!.Value} {edge.Attribute("target")!.Value} {edge.Value}"));
    }

    [Fact]
    public void Graph_of_some_places_holds_only_those_who_meet_there()
    {
        var cafe = new ContactGraph(Networks.On(Town) with { Places = BitSet.Where(2, place => place == 0) });
        Assert.Equal(new(3, 3, 2, 1, 3, 1, 1, 3, 1), cafe.Measures);
        Assert.Equal(new(0, 0, null, 0, 0, null, 0, 0, null), new ContactGraph(Networks.On(Town) with { Places = new(2) }).Measures);
    }
}
