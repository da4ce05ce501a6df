using AgentEpi.Files;

namespace AgentEpi.Populations;

/// <summary>Every room, numbered place by place. Within a place the named rooms come first.</summary>
/// <param name="PlaceOf">Each room's place, in rising order.</param>
/// <param name="Names">The names that the user or the generator gave. Other rooms are known by their number within the place.</param>
internal sealed record Rooms(int[] PlaceOf, IReadOnlyDictionary<int, string> Names)
{
    public int Count => PlaceOf.Length;

    /// <summary>The first room of a place. Its last is just before the next place's first.</summary>
    public int First(int place)
    {
        int low = 0, high = PlaceOf.Length;
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            (low, high) = PlaceOf[middle] < place ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>The name of a room that has none of its own: #1, #2 and so on.</summary>
    public static string NumberedName(int number) => "#" + Numbers.Format(number + 1);

    /// <summary>The number from 0 that a name such as #1 stands for, or −1 for any other name.</summary>
    public static int NumberIn(string name) =>
        name is ['#', >= '1' and <= '9', ..] && name.Length <= 7 && !name.AsSpan(1).ContainsAnyExceptInRange('0', '9')
            ? int.Parse(name.AsSpan(1), System.Globalization.CultureInfo.InvariantCulture) - 1
            : -1;

    /// <summary>
    /// The first of a place's rooms that have no name: its single room, its first gallery, or its first room of a capacity.
    /// </summary>
    public int FirstNumbered(int place)
    {
        var room = First(place);
        while (room < Count && PlaceOf[room] == place && Names.ContainsKey(room))
        {
            room++;
        }

        return room;
    }

    public string Name(int room) => Names.TryGetValue(room, out var name) ? name : NumberedName(room - FirstNumbered(PlaceOf[room]));
}
