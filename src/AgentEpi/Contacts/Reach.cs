namespace AgentEpi.Contacts;

/// <summary>
/// The company of one visit: where it begins in the rosters, and how much of it there is. Eight bytes, as there is one a visit.
/// </summary>
internal readonly struct Reach(int first, uint sharedMinutes, bool isCrowded)
{
    private readonly int firstAndFlag = isCrowded ? ~first : first;

    /// <summary>The first roster entry that overlaps the visit. The others follow it, among some that ended too early.</summary>
    public int First => firstAndFlag ^ (firstAndFlag >> 31);

    /// <summary>Whether there are so many entries that picking one blindly is quicker than counting through them.</summary>
    public bool IsCrowded => firstAndFlag < 0;

    /// <summary>The minutes shared with all other entries, on whatever days. In a crowd, its bound: entries × the visit's length.</summary>
    public uint SharedMinutes { get; } = sharedMinutes;
}
