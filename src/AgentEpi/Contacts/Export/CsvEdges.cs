using AgentEpi.Files;

namespace AgentEpi.Contacts.Export;

/// <summary><c>edges.csv</c>: each contact once.</summary>
internal sealed class CsvEdges(Network network) : EdgeFile(network)
{
    public override string Name => "edges.csv";

    protected override long WriteRows(string path, IEnumerable<int> people)
    {
        using var table = new TableWriter(path, "person_a", "person_b", "place_id", "minutes");
        long rows = 0;
        foreach (var edge in Edge.Of(Network, people))
        {
            table.Cell(edge.PersonA).Cell(edge.PersonB).Cell(edge.PlaceId ?? "").Cell(edge.Minutes).EndRow();
            rows++;
        }

        return rows;
    }
}
