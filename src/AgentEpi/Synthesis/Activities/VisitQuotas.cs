using AgentEpi.Synthesis.Venues;

namespace AgentEpi.Synthesis.Activities;

/// <summary>How many more visits each place with a daily count takes on each day of the week.</summary>
internal sealed class VisitQuotas(VenueList venues)
{
    private readonly int[]?[] left = [.. Enumerable.Range(0, venues.Count)
        .Select(place => venues[place].DailyVisits is { } visits ? Enumerable.Repeat(visits, Weekdays.InWeek).ToArray() : null)];

    private readonly SortedSet<int> overbooked = [];

    public IEnumerable<int> Places => Enumerable.Range(0, left.Length).Where(IsCounted);

    /// <summary>The places that had to turn people away.</summary>
    public IEnumerable<int> Overbooked => overbooked;

    public bool IsCounted(int place) => place < left.Length && left[place] is not null;

    public int Left(int place, int day) => left[place]![day];

    /// <summary>Counts a party's visit to a counted place, unless that would pass the count on one of the days.</summary>
    public bool TryAdmit(int place, Weekdays on, int people)
    {
        var days = left[place]!;
        for (var day = 0; day < days.Length; day++)
        {
            if (on.Includes(day) && days[day] < people)
            {
                overbooked.Add(place);
                return false;
            }
        }

        for (var day = 0; day < days.Length; day++)
        {
            days[day] -= on.Includes(day) ? people : 0;
        }

        return true;
    }
}
