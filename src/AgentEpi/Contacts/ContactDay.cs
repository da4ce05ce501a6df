namespace AgentEpi.Contacts;

/// <summary>All that is needed to say who meets whom on one day.</summary>
/// <param name="Planned">The rosters of the population's own timetable.</param>
/// <param name="Homes">From <see cref="SpareRosters.ForHomes"/>; needed when anyone may be sent home.</param>
/// <param name="Detours">From <see cref="SpareRosters.ForDetours"/>; needed when anyone may be at a similar place.</param>
internal sealed record ContactDay(Whereabouts Whereabouts, Rosters Planned, Rosters? Homes = null, Rosters? Detours = null)
{
    /// <summary>
    /// The rosters that hold the meetings whose less ordinary side is there for this reason; null when there can be none.
    /// </summary>
    public Rosters? RostersFor(StayReason reason) => reason == StayReason.Planned ? Planned : reason == StayReason.SentHome
        ? Homes
        : Detours;
}
