using AgentEpi.Synthesis.Venues;

namespace AgentEpi.Synthesis.Diaries;

/// <summary>An unbroken stay at one of the recipe's types of place, timed as an <see cref="Episode"/> is.</summary>
/// <param name="Type">Null for one's own home.</param>
internal readonly record struct DiaryStop(PlaceType? Type, int Start, int End);
