using AgentEpi.Contacts;
using AgentEpi.Populations;

namespace AgentEpi.Agents.Interventions;

/// <summary>Keeps a set of people from a measure's places.</summary>
internal sealed class KeptAway(BitSet people, Measure measure, Diversion diversion) : IAttendance
{
    public BitSet[] Affected => [people];

    public Diversion Divert(int person, int place) => people[person] && measure.Covers(place) ? diversion : Diversion.None;
}
