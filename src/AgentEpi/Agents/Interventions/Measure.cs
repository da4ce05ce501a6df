using System.Runtime.InteropServices;
using AgentEpi.Populations;
using AgentEpi.Sampling;

namespace AgentEpi.Agents.Interventions;

/// <summary>One intervention at work in one run.</summary>
internal abstract class Measure(Intervention intervention, AgentRun run)
{
    private readonly BitSet who = run.Model.World.People(intervention.Who);
    private readonly BitSet? where = intervention.Where.IsEverything ? null : run.Model.World.Places(intervention.Where);
    private readonly RandomKey complianceKey = run.Key.With("compliance").With(intervention.ComplianceKey);
    private readonly List<(ushort Pattern, bool IsShift)> outings = [];
    private Outings? planned;

    public Intervention Intervention => intervention;

    public AgentRun Run => run;

    public Ledger Ledger { get; } = new(run.Health, run.Model.World.Population.PersonCount);

    /// <summary>The root of its draws other than compliance. Two interventions that differ only in their figures draw apart.</summary>
    public RandomKey Key { get; } = run.Key.With("measure").With(intervention.ComplianceKey).With(run.Model.TwinsBefore(intervention));

    /// <summary>The planned visits to its places.</summary>
    public Outings Outings => planned ??= Outings.To(intervention.Where, run.Model.World);

    /// <summary>Called at the start of every day, since what a measure set going may outlast it.</summary>
    /// <param name="isOn">Whether the intervention is in force.</param>
    public abstract void Update(int day, bool isOn);

    public bool Covers(int place) => where is null || (place >= 0 && where[place]);

    /// <summary>Whether a person is selected and complies. The draw is made once for each person and replicate.</summary>
    public bool Reaches(int person) =>
        who[person] && (intervention.Compliance == 1 || complianceKey.With(run.Health.Identity(person)).Uniform < intervention.Compliance);

    /// <summary>A uniform draw for one person on one day.</summary>
    public double Draw(int person, int day, int purpose = 0) => Key.With(run.Health.Identity(person)).With((day * 16L) + purpose).Uniform;

    /// <summary>Books the visits that a person planned to its places from one day to another, both included.</summary>
    public void CountLostVisits(int person, int firstDay, int lastDay)
    {
        Outings.List(person, outings);
        foreach (var (pattern, isShift) in outings)
        {
            var days = lastDay - firstDay + 1;
            for (var day = firstDay; pattern != 0 && day <= lastDay; day++)
            {
                days -= run.Model.World.Population.Patterns[pattern].Includes(day) ? 0 : 1;
            }

            Ledger.Add(Cost.VisitsLost, days);
            Ledger.Add(Cost.ShiftsLost, isShift ? days : 0);
        }
    }

    /// <summary>Keeps as many of some people as the day's capacity allows, by lottery, and books the rest.</summary>
    protected void Ration(List<int> people, int? capacity, int day)
    {
        if (people.Count > capacity)
        {
            var draws = people.ConvertAll(person => Draw(person, day, purpose: 15));
            CollectionsMarshal.AsSpan(draws).Sort(CollectionsMarshal.AsSpan(people));
            Ledger.Add(Cost.OverCapacity, people.Count - capacity.Value);
            people.RemoveRange(capacity.Value, people.Count - capacity.Value);
        }
    }
}
