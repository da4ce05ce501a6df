using System.Runtime.InteropServices;

namespace AgentEpi.Populations;

/// <summary>One side of a contact that has a length but no clock time, from a measured or imported network.</summary>
/// <param name="Place">−1 when the contact has no place.</param>
[StructLayout(LayoutKind.Sequential, Pack = 2)]
internal readonly record struct Link(int Other, int Place, float Minutes, ushort Pattern);
