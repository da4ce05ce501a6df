namespace AgentEpi.Synthesis.Activities;

/// <summary>A planned visit within one day, from minute <paramref name="Start"/> up to but not including <paramref name="End"/>.</summary>
internal readonly record struct Stay(int Place, int Room, int Start, int End, Weekdays On);
