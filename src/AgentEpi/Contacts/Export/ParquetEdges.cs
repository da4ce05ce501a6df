using AgentEpi.Files;

namespace AgentEpi.Contacts.Export;

/// <summary><c>edges.parquet</c>: each contact once.</summary>
internal sealed class ParquetEdges(Network network) : EdgeFile(network)
{
    public override string Name => "edges.parquet";

    protected override long WriteRows(string path, IEnumerable<int> people)
    {
        using var table = new ParquetTableWriter(path, ("person_a", true), ("person_b", true), ("place_id", true), ("minutes", false));
        long rows = 0;
        foreach (var edge in Edge.Of(Network, people))
        {
            table.Cell(edge.PersonA).Cell(edge.PersonB).Cell(edge.PlaceId ?? "").Cell(edge.Minutes).EndRow();
            rows++;
        }

        return rows;
    }
}
