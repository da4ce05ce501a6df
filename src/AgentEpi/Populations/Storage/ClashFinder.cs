using AgentEpi.Files;
using AgentEpi.Populations.Scheduling;

namespace AgentEpi.Populations.Storage;

/// <summary>Finds a person who is in two places at once. A fallback may overlap only visits to the place that it stands in for.</summary>
internal sealed class ClashFinder(string path, IdIndex people, IdIndex places, ScheduleBuilder builder)
{
    private const int Day = TimeOfDay.MinutesInDay;

    private readonly List<int> lines = [];
    private readonly Dictionary<int, int> fallbackPlaces = [];
    private readonly Dictionary<(ushort, ushort), int?> firstSharedDays = [];

    /// <summary>Notes the line of the booking added last, and the place for which it is a fallback or −1.</summary>
    public void Note(int line, int forPlace)
    {
        if (forPlace >= 0)
        {
            fallbackPlaces[lines.Count] = forPlace;
        }

        lines.Add(line);
    }

    public void RefuseAny()
    {
        var byPerson = Grouped.By(people.Count, lines.Count, index => builder.Bookings[index].Person, index => index);
        List<Stay> stays = [];
        for (var person = 0; person < people.Count; person++)
        {
            stays.Clear();
            foreach (var index in byPerson[person])
            {
                var booking = builder.Bookings[index];
                stays.Add(new(booking.Start, Math.Min(Day, booking.UnwrappedEnd), booking.Pattern, index));
                if (booking.UnwrappedEnd > Day)
                {
                    stays.Add(new(0, booking.End, builder.Patterns.DayAfter(booking.Pattern), index));
                }
            }

            stays.Sort(static (a, b) => a.Start != b.Start ? a.Start - b.Start : a.Booking - b.Booking);
            for (var first = 0; first < stays.Count; first++)
            {
                for (var later = first + 1; later < stays.Count && stays[later].Start < stays[first].End; later++)
                {
                    Compare(stays[first], stays[later]);
                }
            }
        }
    }

    private void Compare(Stay first, Stay later)
    {
        if (!firstSharedDays.TryGetValue((first.Pattern, later.Pattern), out var shared))
        {
            shared = builder.Patterns[first.Pattern].FirstDayWith(builder.Patterns[later.Pattern]);
            firstSharedDays[(first.Pattern, later.Pattern)] = shared;
        }

        var (above, below) = (Math.Min(first.Booking, later.Booking), Math.Max(first.Booking, later.Booking));
        if (shared is not { } day || StandsInFor(above, below) || StandsInFor(below, above))
        {
            return;
        }

        var remedy = fallbackPlaces.ContainsKey(above) || fallbackPlaces.ContainsKey(below)
            ? "A fallback may overlap only visits to the place in its fallback_for."
            : "Change the times or the days of one of them.";
        throw new Location(path, lines[below]).Error(
            $"\"{people[builder.Bookings[below].Person]}\" is in two places at once on day {day} ({(DayOfWeek)((day + 1) % 7)}) "
            + $"at {TimeOfDay.Format(later.Start)}: {Describe(below)} overlaps {Describe(above)} on line {lines[above]}. {remedy}");
    }

    private bool StandsInFor(int fallback, int attended) =>
        fallbackPlaces.GetValueOrDefault(fallback, -1) == builder.Bookings[attended].Place && !fallbackPlaces.ContainsKey(attended);

    private string Describe(int index)
    {
        var booking = builder.Bookings[index];
        return $"\"{places[booking.Place]}\" from {TimeOfDay.Format(booking.Start)} to {TimeOfDay.Format(booking.End)}";
    }

    /// <summary>The part of a booking that lies within one calendar day.</summary>
    private readonly record struct Stay(int Start, int End, ushort Pattern, int Booking);
}
