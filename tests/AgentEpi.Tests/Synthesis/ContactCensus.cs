using AgentEpi.Populations;

namespace AgentEpi.Tests.Synthesis;

/// <summary>
/// Counts everyone's contact-hours on one day from the head count of each room in each minute. A contact counts for both people.
/// </summary>
internal sealed class ContactCensus
{
    private readonly Population population;
    private readonly double[] outside, inside;
    private readonly bool[] meetsTransient, visitsMuseum;

    public ContactCensus(Population population, int day = 0)
    {
        this.population = population;
        var (people, timetable, today) = (population.PersonCount, population.Timetable, population.PatternsOn(day));
        (outside, inside, meetsTransient, visitsMuseum) = (new double[people], new double[people], new bool[people], new bool[people]);
        var owners = new int[timetable.Visits.Length];
        for (var person = 0; person < people; person++)
        {
            owners.AsSpan(timetable.First(person)..timetable.First(person + 1)).Fill(person);
        }

        var rosters = Grouped.By(population.Rooms.Count, owners.Length,
            visit => today[timetable.PatternOf(visit)] ? timetable.Visits[visit].Room : -1, visit =>
                (owners[visit], timetable.Visits[visit]));
        for (var room = 0; room < rosters.Owners; room++)
        {
            Count(rosters[room], population.Places.Tags.Text(population.Rooms.PlaceOf[room]) == "big-museum");
        }
    }

    /// <summary>Residents who meet no transient.</summary>
    public Group Apart => Of(person => IsResident(person) && !meetsTransient[person]);

    public Group MeetingTransients => Of(person => IsResident(person) && meetsTransient[person]);

    public Group ResidentVisitors => Of(person => IsResident(person) && visitsMuseum[person]);

    public Group TransientVisitors => Of(person => !IsResident(person) && visitsMuseum[person]);

    public Group Residents => Of(IsResident);

    public Group Transients => Of(person => !IsResident(person));

    private bool IsResident(int person) => population.People.Kinds.Text(person) == "resident";

    private Group Of(Func<int, bool> holds)
    {
        var members = Enumerable.Range(0, outside.Length).Where(holds).ToList();
        return new(members.Count, members.Average(person => outside[person]), members.Average(person => inside[person]));
    }

    private void Count(Span<(int Person, Visit Visit)> roster, bool isMuseum)
    {
        if (roster.Length <= 40)
        {
            foreach (var (person, visit) in roster)
            {
                foreach (var (other, theirs) in roster)
                {
                    var minutes = other == person ? 0 : visit.MinutesSharedWith(theirs.Start, theirs.End);
                    Note(person, minutes, minutes > 0 && !IsResident(other), isMuseum);
                }
            }

            return;
        }

        var (everyone, transients) = (MinutesBefore(roster, _ => true), MinutesBefore(roster, person => !IsResident(person)));
        foreach (var (person, visit) in roster)
        {
            Note(person, everyone[visit.End] - everyone[visit.Start] - visit.Minutes, transients[visit.End] > transients[visit.Start],
                isMuseum);
        }
    }

    private void Note(int person, long minutes, bool withTransient, bool isMuseum)
    {
        (isMuseum ? inside : outside)[person] += minutes / 60.0;
        meetsTransient[person] |= withTransient;
        visitsMuseum[person] |= isMuseum;
    }

    /// <summary>The person-minutes spent in a room before each minute of the day.</summary>
    private static long[] MinutesBefore(Span<(int Person, Visit Visit)> roster, Func<int, bool> counts)
    {
        var totals = new long[1442];
        foreach (var (person, visit) in roster)
        {
            totals[visit.Start + 1] += counts(person) ? 1 : 0;
            totals[visit.End + 1] -= counts(person) ? 1 : 0;
        }

        for (long minute = 1, present = 0; minute < totals.Length; minute++)
        {
            present += totals[minute];
            totals[minute] = totals[minute - 1] + present;
        }

        return totals;
    }

    public sealed record Group(int People, double HoursOutsideMuseums, double HoursInMuseums);
}
