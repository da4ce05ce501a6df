namespace AgentEpi.Populations;

/// <summary>
/// A stay in a room within one calendar day, from minute <paramref name="Start"/> up to but not including <paramref name="End"/>.
/// </summary>
internal readonly record struct Visit(int Room, ushort Start, ushort End)
{
    public int Minutes => End - Start;

    public int MinutesSharedWith(int start, int end) => Math.Max(0, Math.Min(End, end) - Math.Max(Start, start));
}
