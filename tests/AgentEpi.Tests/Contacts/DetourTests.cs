using AgentEpi.Contacts;
using AgentEpi.Populations;

namespace AgentEpi.Tests.Contacts;

public class DetourTests
{
    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    public void Displaced_visits_keep_their_times_their_party_and_the_capacity_rule(int seed, bool weekly)
    {
        var town = Towns.Generate(seed, 1500, weekly, differentEachDay: weekly);
        var closed = BitSet.Where(town.PlaceCount, place => town.Places.Ids.Text(place) == "museum");
        var detours = DetourPlanner.Plan(town, closed, (_, _) => true);
        foreach (var day in new[] { 0, 5 })
        {
            var (before, after) = (new Whereabouts(town, day), new Whereabouts(town, day, new Shut(closed), detours));
            var (planned, stays) = (Stays(before), Stays(after));
            Assert.DoesNotContain(stays, stay => closed[after.PlaceOf(stay.Visit.Room)]);

            var tourists = stays.Where(stay => town.People.Kinds.Text(stay.Person) == "tourist").ToList();
            Assert.Equal(planned.Where(stay => town.People.Kinds.Text(stay.Person) == "tourist").Sum(stay => stay.Visit.Minutes),
                tourists.Sum(stay => stay.Visit.Minutes));
            var displaced = tourists.Where(stay => stay.Reason == StayReason.Detour).ToList();
            Assert.Equal(["sight"], displaced.Select(stay => town.Places.Types.Text(after.PlaceOf(stay.Visit.Room))).Distinct());
            Assert.All(displaced.GroupBy(stay => (town.People.Parties(stay.Person), stay.Visit.Start)), party =>
                Assert.Single(party.DistinctBy(stay => stay.Visit)));

            // Routed residents go back to their usual day, in which there are no sights.
            Assert.DoesNotContain(stays, stay => stay.Reason != StayReason.Planned && town.People.Kinds.Text(stay.Person) == "resident"
                && town.Places.Types.Text(after.PlaceOf(stay.Visit.Room)) == "sight");
            foreach (var room in stays.GroupBy(stay => stay.Visit.Room).Where(room => town.Places.Galleries(after.PlaceOf(room.Key)) == 0))
            {
                var most = room.Max(
                    stay => room.Count(other => other.Visit.Start <= stay.Visit.Start && stay.Visit.Start < other.Visit.End));
                Assert.True(town.Places.RoomCapacity(after.PlaceOf(room.Key)) is var capacity && (capacity == 0 || most <= capacity));
            }
        }
    }

    [Fact]
    public void Similar_place_is_chosen_by_size_and_distance()
    {
        const int People = 4000;
        var town = Runs.Tables(
            "person_id | " + string.Join(" | ", Enumerable.Range(0, People)),
            "place_id,type,longitude,latitude,size | shut,shop,0,0,1 | near,shop,0,0.01,1 | far,shop,0,0.1,6 | bar,bar,0,0,100",
            "person_id,place_id,start,end | "
                + string.Join(" | ", Enumerable.Range(0, People).Select(person => $"{person},shut,09:00,10:00")));
        var detours = DetourPlanner.Plan(town, BitSet.Where(4, place => place == 0), (_, _) => true);

        // A hundredth of a degree of latitude is 1,112 m, and the default decay is 5 km.
        var (near, far) = (Math.Exp(-1112 / 5000.0), 6 * Math.Exp(-11_120 / 5000.0));
        Runs.AssertMean(near / (near + far), detours.All.Select(detour => detours.PlaceOfAddedRoom(detour.Visit.Room) == 1 ? 1.0 : 0));
    }

    private static List<(int Person, Visit Visit, StayReason Reason)> Stays(Whereabouts whereabouts) =>
    [
        .. Enumerable.Range(0, whereabouts.Population.PersonCount).SelectMany(person =>
        {
            List<Stay> stays = [];
            whereabouts.Collect(person, 0, 1440, stays);
            return stays.Select(stay => (person, stay.Visit, stay.Reason));
        }),
    ];

    private sealed class Shut(BitSet closed) : IAttendance
    {
        public Diversion Divert(int person, int place) => closed[place] ? Diversion.SimilarPlace : Diversion.None;
    }
}
