using AgentEpi.Populations;

namespace AgentEpi.Agents;

/// <summary>Who lives with whom: those who share a <c>household_id</c> or, in a population without that column, a home room.</summary>
internal sealed class Households
{
    private readonly Func<int, int> numberOf;
    private readonly Grouped<int> members;

    public Households(Population population)
    {
        var (people, rooms) = (population.PersonCount, population.Rooms.Count);
        numberOf = population.People.Table["household_id"] is not null
            ? population.People.Parties
            : person => population.Homes[person] >= 0 ? population.Homes[person] : rooms + person;
        members = Grouped.By(Enumerable.Range(0, people).Max(numberOf) + 1, people, numberOf, person => person);
    }

    /// <summary>The person too.</summary>
    public ReadOnlySpan<int> Of(int person) => members[numberOf(person)];
}
