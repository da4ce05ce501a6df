using AgentEpi.Contacts;
using AgentEpi.Populations;

namespace AgentEpi.Agents;

/// <summary>Who met whom on the last few days of a run, for contact tracing. It keeps each day's rules, and never its contacts.</summary>
internal sealed class History(int daysKept)
{
    private readonly Queue<(int Day, ContactDay Contacts, ContactWalker Walker, List<BitSet> Copies)> days = [];
    private readonly Stack<BitSet> spare = [];
    private List<BitSet> todaysCopies = [];

    public IEnumerable<(int Day, ContactDay Contacts, ContactWalker Walker)> Since(int firstDay) =>
        days.Where(each => each.Day >= firstDay).Select(each => (each.Day, each.Contacts, each.Walker));

    /// <summary>A set of people that stays as it is today for as long as today is remembered.</summary>
    public BitSet AsOfToday(BitSet people)
    {
        if (daysKept == 0)
        {
            return people;
        }

        todaysCopies.Add(people.Copy(spare.TryPop(out var free) ? free : null));
        return todaysCopies[^1];
    }

    public void Add(int day, Conditions conditions, Health health)
    {
        if (daysKept > 0)
        {
            days.Enqueue((day, conditions.Contacts, new ContactWalker(AsOfToday(health.Attending)), todaysCopies));
            todaysCopies = [];
            if (days.Count > daysKept)
            {
                days.Dequeue().Copies.ForEach(spare.Push);
            }
        }
    }
}
