using AgentEpi.Populations;
using AgentEpi.Results;

namespace AgentEpi.Agents.Interventions;

/// <summary>Whom one measure touched in one run, and what it cost.</summary>
internal sealed class Ledger(Health health, int people)
{
    private readonly Lazy<BitSet> residents = new(() => new BitSet(people), isThreadSafe: false);
    private readonly HashSet<long> transients = [];
    private readonly double[] amounts = new double[Columns.Count];

    /// <summary>One for each <see cref="Cost"/>.</summary>
    public static IReadOnlyList<string> Columns { get; } =
        ["people", "person_days_isolated", "visits_lost", "shifts_lost", "tests", "positives", "doses", "over_capacity", "other_cost"];

    public IEnumerable<Cell> Cells => amounts.Select(amount => (Cell)Math.Round(amount, 3));

    public void Add(Cost cost, double amount = 1) => amounts[(int)cost] += amount;

    /// <summary>Counts a person once, however often they are touched.</summary>
    public void Touch(int person)
    {
        if (health.LastDay(person) != Status.Never)
        {
            Add(Cost.People, transients.Add(health.Identity(person)) ? 1 : 0);
        }
        else if (!residents.Value[person])
        {
            residents.Value[person] = true;
            Add(Cost.People);
        }
    }
}
