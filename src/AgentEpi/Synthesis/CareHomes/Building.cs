using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Demography;

namespace AgentEpi.Synthesis.CareHomes;

/// <summary>The rooms of one care home, and where each of its residents is at each minute. Residents are counted from 0.</summary>
internal sealed class Building
{
    private readonly Dictionary<string, int> rooms;
    private readonly List<(int Wing, string Bedroom, List<(string Room, int Start, int End)> Day)> residents = [];

    public Building(CareHome home, CareHomePlan plan, Annex annex, int place)
    {
        var key = plan.Key.With("gatherings").With(home.Id);
        foreach (var (wing, size) in Apportionment.Split(home.Residents, [.. Enumerable.Repeat(1.0, home.Wings)]).Index())
        {
            for (var bed = 0; bed < size; bed++)
            {
                var bedroom = InWing(wing, $"bedroom {(bed / plan.BedroomSize) + 1}");
                var attended = plan.Day.Where((gathering, index) => key.With(residents.Count).With(index).Uniform < gathering.Share);
                residents.Add((wing, bedroom, DayOf(wing, bedroom, attended)));
            }
        }

        var staffRooms = Enumerable.Range(-1, home.Wings + 1).Select(StaffRoomName);
        var bedrooms = residents.Select(resident => resident.Bedroom);
        rooms = annex.AddRooms(place, [.. staffRooms, .. bedrooms, .. residents.SelectMany(each => each.Day.Select(stay => stay.Room))]);
    }

    public static string WingName(int wing) => wing < 0 ? "" : Numbers.Format(wing + 1);

    public int WingOf(int resident) => residents[resident].Wing;

    public int Bedroom(int resident) => rooms[residents[resident].Bedroom];

    /// <param name="wing">−1 for the room of staff who are kept to no wing.</param>
    public int StaffRoom(int wing) => rooms[StaffRoomName(wing)];

    /// <summary>The stays of someone who is with a resident between two minutes, which may lie past midnight.</summary>
    public IEnumerable<Visit> With(int resident, int start, int end)
    {
        while (start < end)
        {
            var minute = start % TimeOfDay.MinutesInDay;
            var stay = residents[resident].Day.Find(stay => minute < stay.End);
            var until = Math.Min(end, start - minute + stay.End);
            yield return new(rooms[stay.Room], (ushort)start, (ushort)until);
            start = until;
        }
    }

    /// <summary>The residents of a wing, or of all wings for −1, in the order in which staff attend them.</summary>
    public int[] Round(int wing, RandomKey key)
    {
        int[] round = [.. Enumerable.Range(0, residents.Count).Where(resident => wing < 0 || WingOf(resident) == wing)];
        key.Stream().Shuffle<int>(round);
        return round;
    }

    private static string InWing(int wing, string room) => $"wing {WingName(wing)} {room}";

    private static string StaffRoomName(int wing) => wing < 0 ? "staff room" : InWing(wing, "staff room");

    private static List<(string, int, int)> DayOf(int wing, string bedroom, IEnumerable<Gathering> attended)
    {
        List<(string Room, int Start, int End)> day = [];
        var since = 0;
        foreach (var gathering in attended)
        {
            day.Add((bedroom, since, gathering.Start));
            day.Add((gathering.IsForWholeHome ? $"main {gathering.Room}" : InWing(wing, gathering.Room), gathering.Start, gathering.End));
            since = gathering.End;
        }

        day.Add((bedroom, since, TimeOfDay.MinutesInDay));
        return day.FindAll(stay => stay.Start < stay.End);
    }
}
