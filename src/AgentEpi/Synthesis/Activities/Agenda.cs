using AgentEpi.Populations.Scheduling;

namespace AgentEpi.Synthesis.Activities;

/// <summary>
/// Everyone's stays while they can still be changed: a <see cref="ScheduleBuilder"/> that can list one person's bookings.
/// </summary>
internal sealed class Agenda(int people, int expectedBookings)
{
    // A person's bookings form a chain from the latest back. Indices here count from 1, so that 0 ends a chain.
    private readonly int[] latest = new int[people];
    private readonly List<int> previous = new(expectedBookings);
    private readonly ushort?[] patterns = new ushort?[Weekdays.All.Bits + 1];
    private readonly Weekdays[] weekdays = new Weekdays[Weekdays.All.Bits + 1];
    private readonly Dictionary<int, Stay[]> absences = [];
    private readonly HashSet<Weekdays> absenceDays = [];

    public ScheduleBuilder Builder { get; } = new(expectedBookings);

    /// <summary>The sets of days that stays have had so far.</summary>
    public IEnumerable<Weekdays> DaySets => weekdays.Where(days => !days.IsEmpty).Union(absenceDays);

    public Stay this[int index]
    {
        get
        {
            var booking = Builder.Bookings[index];
            return new(booking.Place, booking.Room, booking.Start, booking.End, weekdays[booking.Pattern]);
        }

        set => Builder.Bookings[index] = ToBooking(Builder.Bookings[index].Person, value);
    }

    /// <summary>Adds a stay and returns its index.</summary>
    public int Add(int person, Stay stay)
    {
        previous.Add(latest[person]);
        latest[person] = previous.Count;
        return Builder.Add(ToBooking(person, stay));
    }

    /// <summary>Notes time at work or school outside the population. It is no visit, but it is not free either.</summary>
    public void AddAbsence(int person, Stay stay)
    {
        absences[person] = [.. AbsencesOf(person), stay];
        absenceDays.Add(stay.On);
    }

    public Stay[] AbsencesOf(int person) => absences.GetValueOrDefault(person, []);

    /// <summary>Fills a list with the indices of a person's stays on a day of the week.</summary>
    public void List(int person, int day, List<int> indices)
    {
        indices.Clear();
        for (var index = latest[person] - 1; index >= 0; index = previous[index] - 1)
        {
            if (this[index].On.Includes(day))
            {
                indices.Add(index);
            }
        }
    }

    private Booking ToBooking(int person, Stay stay)
    {
        if (patterns[stay.On.Bits] is not { } pattern)
        {
            patterns[stay.On.Bits] = pattern = Builder.Patterns.IndexOf(stay.On.ToPattern());
            weekdays[pattern] = stay.On;
        }

        return new(person, stay.Place, stay.Room, (ushort)stay.Start, (ushort)stay.End, pattern);
    }
}
