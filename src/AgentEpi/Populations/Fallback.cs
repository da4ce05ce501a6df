using System.Runtime.InteropServices;

namespace AgentEpi.Populations;

/// <summary>
/// A visit that a person gave up to go to <paramref name="ForPlace"/>, and returns to when that closes under <c>similar-place</c>.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 2)]
internal readonly record struct Fallback(int Person, int ForPlace, Visit Visit, ushort Pattern);
