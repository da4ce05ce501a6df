namespace AgentEpi.Populations;

/// <summary>Everyone's visits, person by person. A visit's index in the flat array is its handle.</summary>
/// <param name="Patterns">
/// Each visit's index into the population's patterns. Empty when every visit is daily, which saves a cache miss.
/// </param>
internal sealed record Timetable(Grouped<Visit> ByPerson, ushort[] Patterns)
{
    public Visit[] Visits => ByPerson.Items;

    /// <summary>The index of a person's first visit. Their last is just before the next person's first.</summary>
    public int First(int person) => ByPerson.Starts[person];

    public ushort PatternOf(int visit) => Patterns.Length == 0 ? default : Patterns[visit];

    /// <summary>Gathers visits from a list in any order of people. One person's visits keep their order.</summary>
    public static Timetable Of(int people, IReadOnlyList<(int Person, Visit Visit, ushort Pattern)> visits) => new(
        Grouped.By(people, visits.Count, index => visits[index].Person, index => visits[index].Visit),
        visits.All(visit => visit.Pattern == 0)
            ? []
            : Grouped.By(people, visits.Count, index => visits[index].Person, index => visits[index].Pattern).Items);
}
