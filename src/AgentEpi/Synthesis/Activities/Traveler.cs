using AgentEpi.Populations;

namespace AgentEpi.Synthesis.Activities;

/// <summary>Those who follow one schedule: a resident, or all of a party of transients.</summary>
/// <param name="Lodging">Their home or hotel, in which they have <paramref name="Room"/>.</param>
internal readonly record struct Traveler(int First, int People, int Lodging, int Room, GeoPoint Position, Destinations Destinations);
