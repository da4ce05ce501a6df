using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Populations.Scheduling;
using AgentEpi.Sampling;
using AgentEpi.Tests.Sampling;

namespace AgentEpi.Tests.Populations.Scheduling;

public sealed class ScheduleBuilderTests
{
    private readonly ScheduleBuilder builder = new();

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 3)]
    [InlineData(3, 4)]
    [InlineData(4, 10)]
    public void No_room_is_ever_over_capacity_and_parties_sit_together(int seed, int capacity)
    {
        const int People = 120, PartySize = 3, Days = 56;
        string[] patterns = ["", "YYYYYNN", "NNNNNYY", "YYYYNNNN", "NY"];
        var random = RandomKey.FromSeed(seed).Stream();
        var asked = new int[Days * 1440];
        for (var first = 0; first < People; first += PartySize)
        {
            var (start, minutes, pattern) = (random.Below(1440), random.Between(1, 900), patterns[random.Below(patterns.Length)]);
            for (var person = first; person < first + PartySize; person++)
            {
                builder.Add(new(person, 0, Booking.ByRule, (ushort)start, (ushort)((start + minutes) % 1440), Pattern(pattern)));
                foreach (var day in Enumerable.Range(0, Days).Where(day => pattern.Length == 0 || pattern[day % pattern.Length] == 'Y'))
                {
                    Enumerable.Range((day * 1440) + start, minutes).ToList().ForEach(minute => asked[minute % asked.Length]++);
                }
            }
        }

        var (rooms, days, timetable, _, _) = Build(People, PartySize, "room_capacity", capacity);
        var present = Enumerable.Range(0, rooms.Count).Select(_ => new int[asked.Length]).ToList();
        foreach (var (index, visit) in timetable.Visits.Index())
        {
            foreach (var day in Enumerable.Range(0, Days).Where(days[timetable.PatternOf(index)].Includes))
            {
                Enumerable.Range((day * 1440) + visit.Start, visit.Minutes).ToList().ForEach(minute => present[visit.Room][minute]++);
            }
        }

        Assert.Equal(asked, Enumerable.Range(0, asked.Length).Select(minute => present.Sum(room => room[minute])));
        Assert.Equal(capacity / Math.Min(capacity, PartySize) * Math.Min(capacity, PartySize), present.Max(room => room.Max()));
        Assert.All(Enumerable.Range(0, People).Chunk(PartySize), party => Assert.Equal(
            capacity < PartySize ? PartySize : 1, party.Select(person => timetable.ByPerson[person][0].Room).Distinct().Count()));
    }

    [Fact]
    public void People_on_other_days_share_a_seat_unless_a_night_reaches_into_them()
    {
        builder.Add(new(0, 0, Booking.ByRule, 1320, 360, Pattern("YYYYYNN")));
        builder.Add(new(1, 0, Booking.ByRule, 0, 1440, Pattern("NNNNNNY")));
        Assert.Equal(1, Build(2, 1, "room_capacity", 1).Rooms.Count);
        builder.Add(new(2, 0, Booking.ByRule, 300, 400, Pattern("NNNNNYN")));
        Assert.Equal(2, Build(3, 1, "room_capacity", 1).Rooms.Count);
    }

    [Fact]
    public void Roaming_fills_the_visit_with_even_stays_of_5_to_15_minutes_in_even_galleries()
    {
        const int People = 2400;
        for (var person = 0; person < People; person++)
        {
            builder.Add(new(person, 0, Booking.ByRule, 60, 1380));
        }

        var timetable = Build(People, 2, "galleries", 6).Timetable;
        var walks = Enumerable.Range(0, People).Select(person => timetable.ByPerson[person].ToArray()).Chunk(2).ToList();
        Assert.All(walks, party => Assert.True(party[0].SequenceEqual(party[1])));
        Assert.All(walks, party => Assert.True(
            party[0].Select(stay => stay.Start).Append((ushort)1380).SequenceEqual([(ushort)60, .. party[0].Select(stay => stay.End)])));

        // The 88 first stays of a walk always fit in its 1,320 minutes, so none of them is cut short.
        var stays = walks.SelectMany(party => party[0].Take(88)).ToList();
        Fit.Evenly(11, index => stays[index].Minutes - 5);
        Fit.Evenly(6, index => stays[index].Room);
    }

    [Fact]
    public void A_walk_past_midnight_goes_on_the_next_day()
    {
        builder.Add(new(0, 0, Booking.ByRule, 1380, 90, Pattern("YNN")));
        var schedule = Build(1, 1, "galleries", 3);
        var minutes = schedule.Timetable.Visits.Index()
            .AggregateBy(
                each => schedule.Patterns[schedule.Timetable.PatternOf(each.Index)].Text, 0, (sum, each) => sum + each.Item.Minutes);
        Assert.Equal([new("NYN", 90), new("YNN", 60)], minutes);
    }

    private ushort Pattern(string text) => builder.Patterns.IndexOf(DayPattern.Parse(text, default));

    private Schedule Build(int people, int partySize, string rule, int value) => builder.Build(
        new People(new AttributeTable(people)
            .Set("person_id", new IdColumn([], "p", people))
            .Set("household_id", new NumberColumn<int>([.. Enumerable.Range(0, people).Select(person => person / partySize)]))),
        new Places(new AttributeTable(1)
            .Set("place_id", CodedColumn.Of(["hall"]))
            .Set("type", CodedColumn.Of(["museum"]))
            .Set(rule, CodedColumn.Of([Numbers.Format(value)]))),
        RandomKey.FromSeed(1));
}
