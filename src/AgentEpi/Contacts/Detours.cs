using AgentEpi.Populations;

namespace AgentEpi.Contacts;

/// <summary>A visit that a person makes when a place is closed to them under <c>similar-place</c>.</summary>
/// <param name="Visit">Its room is −1 when no similar place is open, and the person goes home.</param>
/// <param name="AlsoClosed">The place of a fallback that is closed as well, or −1.</param>
internal readonly record struct Detour(int Person, Visit Visit, ushort Pattern, int Closed, int AlsoClosed);

/// <summary>Where displaced people go under one set of closures, and the rooms that were opened for them.</summary>
/// <param name="addedRooms">The place of each room numbered after the population's own.</param>
internal sealed class Detours(Grouped<Detour> byPerson, int populationRooms, int[] addedRooms)
{
    public IReadOnlyList<Detour> All => byPerson.Items;

    public int RoomCount => populationRooms + addedRooms.Length;

    public ReadOnlySpan<Detour> Of(int person) => byPerson[person];

    public int PlaceOfAddedRoom(int room) => addedRooms[room - populationRooms];
}
