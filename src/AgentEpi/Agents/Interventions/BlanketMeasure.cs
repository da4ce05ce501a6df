namespace AgentEpi.Agents.Interventions;

/// <summary>
/// A measure that covers everyone selected at once. Its costs are expected values from the timetable, since counting them would take a
/// pass over all those people every day.
/// </summary>
/// <param name="shareStopped">The share of the visits of those who comply that it stops.</param>
internal abstract class BlanketMeasure(Intervention intervention, AgentRun run, double shareStopped) : Measure(intervention, run)
{
    private Footprint? footprint;

    public sealed override void Update(int day, bool isOn)
    {
        if (!isOn)
        {
            return;
        }

        if (footprint is null)
        {
            footprint = Run.Model.World.Shared($"{Intervention.Who} {Intervention.Where} {Run.Model.Settings.Without}", MeasureFootprint);
            Ledger.Add(Cost.People, footprint.People * Intervention.Compliance);
        }

        foreach (var (pattern, (visits, shifts)) in footprint.ByPattern.Where(
            each => Run.Model.World.Population.Patterns[each.Key].Includes(day)))
        {
            Ledger.Add(Cost.VisitsLost, visits * Intervention.Compliance * shareStopped);
            Ledger.Add(Cost.ShiftsLost, shifts * Intervention.Compliance * shareStopped);
        }

        Act(day);
    }

    /// <summary>Adds its rule to the day's conditions.</summary>
    protected abstract void Act(int day);

    private Footprint MeasureFootprint()
    {
        var people = Outings.Visitors.And(Run.Model.World.People(Intervention.Who)).And(Run.Model.Present);
        Dictionary<ushort, (int Visits, int Shifts)> byPattern = [];
        List<(ushort Pattern, bool IsShift)> outings = [];
        foreach (var person in people.Rows())
        {
            Outings.List(person, outings);
            foreach (var (pattern, isShift) in outings)
            {
                var (visits, shifts) = byPattern.GetValueOrDefault(pattern);
                byPattern[pattern] = (visits + 1, shifts + (isShift ? 1 : 0));
            }
        }

        return new(people.Count(), byPattern);
    }

    private sealed record Footprint(int People, Dictionary<ushort, (int Visits, int Shifts)> ByPattern);
}
