namespace AgentEpi.Agents.Interventions;

/// <summary>What a <see cref="Ledger"/> counts, in the order of its columns.</summary>
internal enum Cost
{
    People,
    PersonDaysIsolated,
    VisitsLost,

    /// <summary>The lost visits of care staff to care homes.</summary>
    ShiftsLost,
    Tests,
    Positives,
    Doses,

    /// <summary>Tests not taken, or cases not traced, for want of capacity.</summary>
    OverCapacity,
    Other,
}
