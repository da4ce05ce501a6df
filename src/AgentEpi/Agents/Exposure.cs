namespace AgentEpi.Agents;

/// <summary>An attempt that reached a susceptible person. The earliest of their day infects them.</summary>
/// <param name="Place">−1 for a contact that has no place.</param>
internal readonly record struct Exposure(int Person, int Infector, int Place, float Minute) : IComparable<Exposure>
{
    public int CompareTo(Exposure other) =>
        (Minute, Person, Infector, Place).CompareTo((other.Minute, other.Person, other.Infector, other.Place));
}
