using AgentEpi.Contacts;

namespace AgentEpi.Agents.Interventions;

/// <summary>
/// The morning of one day of one run, as an <see cref="InterventionType"/> sees it. A person is a row of the population, from 0.
/// It is valid only during the call that receives it.
/// </summary>
public sealed class InterventionDay
{
    private readonly CustomIntervention.Running measure;

    internal InterventionDay(CustomIntervention.Running measure, int day) => (this.measure, Day) = (measure, day);

    /// <summary>Counted from 0, a Monday.</summary>
    public int Day { get; }

    /// <summary>The people whose symptoms began today.</summary>
    public IReadOnlyList<int> NewlySymptomatic => [.. Run.Health.Onsets];

    /// <summary>The people who got a positive result today.</summary>
    public IReadOnlyList<int> NewlyPositive => [.. Run.Measures.Positives.Distinct()];

    private AgentRun Run => measure.Run;

    /// <summary>A person's cell in a column of the population, such as <c>age</c>; empty when there is none.</summary>
    public string Attribute(int person, string column) => Run.Model.World.Population.People.Table[column]?.Text(person) ?? "";

    /// <summary>The people of a person's household, the person included.</summary>
    public IReadOnlyList<int> Household(int person) => Run.Model.World.Households.Of(person).ToArray();

    /// <summary>The people whom a person would meet today at the places in <c>where</c> if nobody's plans were changed.</summary>
    public IReadOnlyList<int> PlannedContacts(int person)
    {
        var world = Run.Model.World;
        var contacts = measure.Walker.Of(person, new ContactDay(new(world.Population, Day), world.Rosters)).ToArray();
        return [.. contacts.Where(contact => measure.Covers(contact.Place)).Select(contact => contact.Other).Distinct()];
    }

    /// <summary>
    /// A number between 0 and 1 that depends only on the seed, replicate, intervention, person and day. Use no other randomness.
    /// </summary>
    public double Draw(int person) => measure.Draw(person, Day);

    /// <summary>
    /// Keeps a person at home, away from the places in <c>where</c>, from today. It has no effect unless <c>who</c> selects them and they
    /// comply.
    /// </summary>
    public void KeepHome(int person, int days)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(days, 1);
        if (measure.Reaches(person) && Run.Health.Attending[person])
        {
            measure.Confinement.Add(person, Day, Math.Min(days, Run.Model.Days));
        }
    }

    /// <summary>
    /// Multiplies a person's infectivity and susceptibility at the places in <c>where</c>, from today until it is called for them again.
    /// It has no effect unless <c>who</c> selects them and they comply.
    /// </summary>
    /// <param name="infectivity">From 0 to 1.</param>
    /// <param name="susceptibility">From 0 to 1.</param>
    public void Protect(int person, double infectivity, double susceptibility)
    {
        if (!(infectivity is >= 0 and <= 1 && susceptibility is >= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(nameof(infectivity), "Both multipliers must be from 0 to 1.");
        }

        if (measure.Reaches(person) && Run.Health.Attending[person])
        {
            measure.Protections[Run.Health.Identity(person)] = (infectivity, susceptibility);
            measure.Ledger.Touch(person);
        }
    }

    /// <summary>Adds to the column <c>other_cost</c> of the results.</summary>
    public void AddCost(double amount) => measure.Ledger.Add(Cost.Other, amount);
}
