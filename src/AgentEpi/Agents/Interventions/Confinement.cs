using System.Runtime.InteropServices;
using AgentEpi.Contacts;
using AgentEpi.Populations;

namespace AgentEpi.Agents.Interventions;

/// <summary>The people whom one measure keeps at home, and until when.</summary>
/// <param name="infectivity">The multiplier on their infectivity meanwhile.</param>
internal sealed class Confinement(Measure measure, double infectivity) : IMultiplier
{
    private readonly BitSet confined = new(measure.Run.Model.World.Population.PersonCount);
    private readonly Dictionary<int, int> lastDays = [];
    private readonly Calendar<int> releases = new(measure.Run.Model.Days);

    public double Greatest => 1;

    public bool Holds(int person, int day) => confined[person] && lastDays[person] >= day;

    /// <summary>
    /// Keeps a person at home from today for some days, or until they leave town. A longer order that stands is not cut short.
    /// </summary>
    public void Add(int person, int day, int days)
    {
        var lastDay = Math.Min(Math.Min(day + days, measure.Run.Model.Days) - 1, measure.Run.Health.LastDay(person));
        ref var until = ref CollectionsMarshal.GetValueRefOrAddDefault(lastDays, person, out var isKnown);
        var firstNewDay = isKnown ? Math.Max(day, until + 1) : day;
        until = Math.Max(lastDay, firstNewDay - 1);
        confined[person] = true;
        if (lastDay >= firstNewDay)
        {
            releases.Add(lastDay + 1, person);
            measure.Ledger.Touch(person);
            measure.Ledger.Add(Cost.PersonDaysIsolated, lastDay - firstNewDay + 1);
            measure.CountLostVisits(person, firstNewDay, lastDay);
        }
    }

    /// <summary>Releases those whose time is up, and adds the rest to the day's conditions. To be called after the day's orders.</summary>
    public void Apply(int day)
    {
        foreach (var person in releases.Take(day))
        {
            if (lastDays.GetValueOrDefault(person, day) < day)
            {
                lastDays.Remove(person);
                confined[person] = false;
            }
        }

        if (lastDays.Count > 0)
        {
            measure.Run.Conditions.Add(new KeptAway(measure.Run.History.AsOfToday(confined), measure, Diversion.Confined),
                Diversion.Confined);
            if (infectivity != 1)
            {
                measure.Run.Conditions.Add(this);
            }
        }
    }

    public double Infectivity(int person, int place) => confined[person] ? infectivity : 1;

    public double Susceptibility(int person, int place) => 1;
}
