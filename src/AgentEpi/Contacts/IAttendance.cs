using AgentEpi.Populations;

namespace AgentEpi.Contacts;

/// <summary>A rule that keeps some people from some places on the day in hand.</summary>
internal interface IAttendance
{
    /// <param name="place">−1 for a contact that has no place.</param>
    Diversion Divert(int person, int place);

    /// <summary>The only people whom it can divert, as sets to be tested in turn; null if that could be anyone.</summary>
    BitSet[]? Affected => null;
}
