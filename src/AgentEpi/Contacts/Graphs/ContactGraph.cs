using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Sampling;
using QuikGraph;
using Tie = QuikGraph.TaggedEdge<int, double>;

namespace AgentEpi.Contacts.Graphs;

/// <summary>
/// A network held in memory as a simple graph: one edge for each pair, with their minutes at all places. In a network of some places
/// only, people who meet nobody there are left out.
/// </summary>
internal sealed class ContactGraph
{
    public const int MostContacts = 10_000_000;

    /// <summary>Paths are measured from this many people, or from everyone in a graph no larger.</summary>
    public const int PathSources = 100;

    private readonly UndirectedGraph<int, Tie> graph = new(allowParallelEdges: true);
    private readonly List<Tie> ties = [];
    private readonly Network network;

    /// <summary>Each vertex's person.</summary>
    private readonly int[] people;

    public ContactGraph(Network network, CancellationToken cancellation = default)
    {
        this.network = network;
        var walker = network.NewWalker();
        people = [.. network.Members.Where(person => network.Places is null || network.Of(person, walker).Length > 0)];
        graph.AddVertexRange(Vertices);
        foreach (var (vertex, person) in people.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var pair in network.Of(person, walker, person + 1).ToArray().GroupBy(contact => contact.Other)
                .OrderBy(pair => pair.Key))
            {
                ties.Add(new(vertex, Array.BinarySearch(people, pair.Key), pair.Sum(contact => Edge.AsWritten(contact.Minutes))));
                graph.AddEdge(ties[^1]);
            }
        }

        Degrees = new(Vertices.Select(graph.AdjacentDegree));
        ComponentSizes = FindComponents();
        PathLengths = SamplePaths(cancellation);
        var triangles = CountTriangles(cancellation);
        var corners = Vertices.Select(graph.AdjacentDegree).Select(degree => degree * (degree - 1L) / 2).ToArray();
        Measures = new(
            people.Length,
            ties.Count,
            Degrees.Mean,
            ComponentSizes.Count,
            ComponentSizes.Largest,
            people.Length == 0 ? null : Vertices.Average(vertex => (double)triangles[vertex] / Math.Max(1, corners[vertex])),
            (double)triangles.Sum() / Math.Max(1, corners.Sum()),
            Math.Min(PathSources, people.Length),
            PathLengths.Mean);
    }

    public Histogram Degrees { get; }

    public Histogram ComponentSizes { get; }

    /// <summary>The fewest steps from each sampled person to everyone whom they can reach.</summary>
    public Histogram PathLengths { get; }

    public GraphMeasures Measures { get; }

    private IEnumerable<int> Vertices => Enumerable.Range(0, people.Length);

    public void Write(StagedFolder folder, CodedColumn groups)
    {
        Histogram.Write(folder.NewFile("degrees.csv"), "degree", ("people", Degrees));
        Histogram.Write(folder.NewFile("components.csv"), "size", ("components", ComponentSizes));
        Histogram.Write(folder.NewFile("path_lengths.csv"), "length", ("paths", PathLengths));
        var (ids, kinds) = (Array.ConvertAll(people, network.Population.People.Ids.Text), network.Population.People.Kinds);
        using var file = new GraphMLWriter(
            folder.NewFile("contacts.graphml"), directed: false, [("kind", "string"), ("group", "string")], [("minutes", "double")]);
        foreach (var (vertex, person) in people.Index())
        {
            file.Node(ids[vertex], kinds.Text(person), groups.Text(person));
        }

        ties.ForEach(tie => file.Edge(ids[tie.Source], ids[tie.Target], Numbers.Format(tie.Tag)));
    }

    private Histogram FindComponents()
    {
        var components = new QuikGraph.Collections.ForestDisjointSet<int>(people.Length);
        foreach (var vertex in Vertices)
        {
            components.MakeSet(vertex);
        }

        ties.ForEach(tie => components.Union(tie.Source, tie.Target));
        return new(Vertices.CountBy(components.FindSet).Select(each => each.Value));
    }

    /// <summary>Searches breadth first over flat arrays, since QuikGraph's search pays for a dictionary and events at every edge.</summary>
    private Histogram SamplePaths(CancellationToken cancellation)
    {
        int End(int end) => end % 2 == 0 ? ties[end / 2].Source : ties[end / 2].Target;

        var neighbors = Grouped.By(people.Length, 2 * ties.Count, End, end => End(end ^ 1));
        var (lengths, steps, key) = (new Histogram(), new int[people.Length], RandomKey.FromSeed(0).With("path sources"));
        foreach (var source in Vertices.OrderBy(vertex => key.With(people[vertex]).Bits).Take(PathSources))
        {
            cancellation.ThrowIfCancellationRequested();
            Array.Fill(steps, -1);
            steps[source] = 0;
            for (var queue = new Queue<int>([source]); queue.TryDequeue(out var vertex);)
            {
                foreach (var next in neighbors[vertex])
                {
                    if (steps[next] < 0)
                    {
                        lengths.Add(steps[next] = steps[vertex] + 1);
                        queue.Enqueue(next);
                    }
                }
            }
        }

        return lengths;
    }

    /// <summary>The triangles at each vertex. Each is found once, from its lowest vertex.</summary>
    private long[] CountTriangles(CancellationToken cancellation)
    {
        var later = Grouped.By(people.Length, ties.Count, tie => ties[tie].Source, tie => ties[tie].Target);
        var (triangles, neighborOf) = (new long[people.Length], Enumerable.Repeat(-1, people.Length).ToArray());
        foreach (var first in Vertices)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var second in later[first])
            {
                neighborOf[second] = first;
            }

            foreach (var second in later[first])
            {
                foreach (var third in later[second])
                {
                    if (neighborOf[third] == first)
                    {
                        triangles[first]++;
                        triangles[second]++;
                        triangles[third]++;
                    }
                }
            }
        }

        return triangles;
    }
}
