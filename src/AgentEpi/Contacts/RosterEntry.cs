namespace AgentEpi.Contacts;

/// <summary>A visit seen from its room: who is there from minute <paramref name="Start"/> up to <paramref name="End"/>.</summary>
internal readonly record struct RosterEntry(int Person, ushort Start, ushort End);
