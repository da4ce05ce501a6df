using AgentEpi.Diseases;
using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Agents.Interventions.Types;

/// <summary><c>trace</c>: finds the people whom each case really met in the last days, and keeps them at home.</summary>
internal sealed class Tracing : CaseResponse
{
    private const int MostDaysLookedBack = 60;

    private readonly double coverage, leastMinutes;
    private readonly int? capacity;
    private readonly Selector metAt;

    public Tracing(Setting setting, Disease disease)
        : base(setting, disease, "cases", "met_at", "look_back_days", "min_minutes", "coverage", "daily_capacity")
    {
        DaysLookedBack = setting["look_back_days"]?.Integer(1, MostDaysLookedBack) ?? 2;
        (coverage, leastMinutes) = (setting["coverage"]?.Share() ?? 1, setting["min_minutes"]?.Number(0) ?? 15);
        (capacity, metAt) = (setting["daily_capacity"]?.Integer(0), Selector.Read(setting["met_at"]));
    }

    public override int DaysLookedBack { get; }

    public override void Check(AgentModel model)
    {
        base.Check(model);
        model.World.Places(metAt);
    }

    public override Measure Start(AgentRun run) => new Tracers(this, run);

    private sealed class Tracers(Tracing tracing, AgentRun run) : Responding(tracing, run)
    {
        private readonly BitSet? places = tracing.metAt.IsEverything ? null : run.Model.World.Places(tracing.metAt);

        protected override void Answer(List<int> newCases, int day)
        {
            Ration(newCases, tracing.capacity, day);
            newCases.Sort();
            foreach (var (pastDay, contacts, walker) in Run.History.Since(day - tracing.DaysLookedBack))
            {
                foreach (var person in newCases.Where(person => WasHere(person, pastDay)))
                {
                    // One draw for each pair, so that meeting on several days does not raise the coverage.
                    walker.Sample = new(Key.With(Run.Health.Identity(person)).With(day), tracing.coverage);
                    foreach (var (other, _, minutes) in walker.At(places, person, contacts))
                    {
                        if (minutes >= tracing.leastMinutes && WasHere(other, pastDay))
                        {
                            Order(other, day);
                        }
                    }
                }
            }
        }

        /// <summary>False for a transient who has since taken over the schedule.</summary>
        private bool WasHere(int person, int day) => Run.Health.LastDay(person) == Status.Never || Run.Travelers.ArrivalDay(person) <= day;
    }
}
