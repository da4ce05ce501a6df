using AgentEpi.Populations;
using AgentEpi.Sampling;

namespace AgentEpi.Agents;

/// <summary>
/// Turnover in one run. Leaving with the same chance each night is a stay of geometric length, so each stay is drawn once, on
/// arrival, and only the parties that leave cost anything.
/// </summary>
internal sealed class Travelers
{
    private readonly Parties parties;
    private readonly Health health;
    private readonly Calendar<int> departures;
    private readonly ushort[] arrivalDays;
    private readonly BitSet present;
    private readonly List<int> arrivals = [];
    private readonly RandomKey key;

    public Travelers(AgentModel model, Health health, RandomKey runKey)
    {
        (parties, this.health, departures, key) = (model.Parties, health, new(model.Days), runKey.With("stays"));
        (arrivalDays, present) = (new ushort[parties.Members.Owners], model.Present);
        for (var party = 0; party < parties.Members.Owners; party++)
        {
            if (IsPresent(party))
            {
                var lastDay = BookStay(party, 0);
                foreach (var person in parties.Members[party])
                {
                    health.BookDeparture(person, lastDay);
                }
            }
        }
    }

    /// <summary>The parties that came this morning. On day 0 that is all of them.</summary>
    public IReadOnlyList<int> Arrivals => arrivals;

    /// <summary>The first day of the person who now has this schedule.</summary>
    public int ArrivalDay(int person) => parties.Of(person) is >= 0 and var party ? arrivalDays[party] : 0;

    /// <summary>Replaces the parties that left at the end of yesterday.</summary>
    public void TurnOver(int day)
    {
        if (day > 0)
        {
            arrivals.Clear();
        }

        foreach (var party in departures.Take(day))
        {
            var lastDay = BookStay(party, day);
            foreach (var person in parties.Members[party])
            {
                if (present[person])
                {
                    health.Replace(person, lastDay);
                }
            }
        }
    }

    private bool IsPresent(int party)
    {
        foreach (var person in parties.Members[party])
        {
            if (present[person])
            {
                return true;
            }
        }

        return false;
    }

    private ushort BookStay(int party, int day)
    {
        var lastDay = day + key.With(Status.Identity(party, (ushort)day)).Stream().Geometric(parties.MeanStayDays[party]) - 1;
        departures.Add(lastDay + 1, party);
        arrivals.Add(party);
        arrivalDays[party] = (ushort)day;
        return (ushort)Math.Min(lastDay, Status.Never);
    }
}
