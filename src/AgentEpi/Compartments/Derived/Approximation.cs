namespace AgentEpi.Compartments.Derived;

/// <summary>One way to group a scenario's people for the equations.</summary>
/// <param name="Groups">People in one group mix alike.</param>
/// <param name="Labels">The groups' names.</param>
/// <param name="Cells">The groups, with those who stay for different times kept apart, so that only transients leave.</param>
internal sealed record Approximation(string Name, Partition Groups, IReadOnlyList<string> Labels, Partition Cells)
{
    public bool IsCorrected => Name == OdeSettings.Corrected;

    public int GroupOfCell(int cell) => Groups.OfStratum[Cells.Examples[cell]];
}
