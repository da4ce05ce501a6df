using AgentEpi.Contacts;

namespace AgentEpi.Agents;

/// <summary>Who met whom on the last few days of a run, for contact tracing. It keeps each day's rules, and never its contacts.</summary>
internal sealed class History(int daysKept)
{
    private readonly Queue<(int Day, ContactDay Contacts, ContactWalker Walker)> days = [];

    /// <summary>Whether any day is kept, so that rules which change must leave a copy of themselves.</summary>
    public bool IsKept => daysKept > 0;

    public IEnumerable<(int Day, ContactDay Contacts, ContactWalker Walker)> Since(int firstDay) =>
        days.Where(each => each.Day >= firstDay);

    public void Add(int day, Conditions conditions, Health health)
    {
        if (IsKept)
        {
            days.Enqueue((day, conditions.Contacts, new ContactWalker(health.Attending.Copy())));
            if (days.Count > daysKept)
            {
                days.Dequeue();
            }
        }
    }
}
