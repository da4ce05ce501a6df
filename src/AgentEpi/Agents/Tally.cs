using AgentEpi.Diseases;
using AgentEpi.Populations;
using AgentEpi.Results;

namespace AgentEpi.Agents;

/// <summary>Running counts of one run, kept for each cohort as events happen and added up by group once a day.</summary>
internal sealed class Tally
{
    private readonly Cohorts cohorts;
    private readonly IReadOnlyList<DiseaseState> states;
    private readonly int stateCount;
    private readonly int[] inState;
    private readonly Totals[] totals;
    private readonly long[] entries;

    /// <summary>For each state, the first state with the same outcome, under which its entries are counted; −1 if it has none.</summary>
    private readonly int[] countedUnder;

    public Tally(AgentModel model)
    {
        (cohorts, states, stateCount) = (model.Cohorts, model.Disease.States, model.Disease.States.Count);
        (inState, totals) = (new int[cohorts.Count * stateCount], new Totals[cohorts.Count]);
        var outcomes = states.Select(state => state.Outcome).ToList();
        (entries, countedUnder) = (new long[inState.Length], [.. outcomes.Select(name => name is null ? -1 : outcomes.IndexOf(name))]);
        Daily = new DailyCounts(model.Days, cohorts.GroupNames, [.. states.Select(state => state.Name)]);
        for (var cohort = 0; cohort < cohorts.Count; cohort++)
        {
            totals[cohort].EverPresent = inState[cohort * stateCount] = model.PresentByCohort[cohort];
        }

        Present = cohorts.ByGroup(cohort => model.PresentByCohort[cohort]);
    }

    /// <summary>The outcomes that agents report of themselves, whose names no state's outcome may take.</summary>
    public static IReadOnlyList<string> FixedOutcomes { get; } =
    [
        .. Outcome.Common("", [0], 0, 0, 0, 0).Select(outcome => outcome.Name), "seeded", "peak_symptomatic", "peak_symptomatic_day",
        "outbreak_given_introduction", .. CareTally.OutcomeNames,
    ];

    public DailyCounts Daily { get; }

    /// <summary>The people of each group who are there on the first day.</summary>
    public double[] Present { get; }

    /// <summary>Transmissions so far, for each group.</summary>
    public double[] Infections() => cohorts.ByGroup(cohort => totals[cohort].Infections);

    public void CountChange(in Status status, int next)
    {
        inState[(status.Cohort * stateCount) + status.State]--;
        inState[(status.Cohort * stateCount) + next]++;
        if (countedUnder[next] >= 0 && countedUnder[next] != countedUnder[status.State])
        {
            entries[(status.Cohort * stateCount) + countedUnder[next]]++;
        }
    }

    public void CountIntroduction(in Status status)
    {
        totals[status.Cohort].Introduced++;
        totals[status.Cohort].EverInfected += status.Steps == 0 ? 1 : 0;
    }

    public void CountInfection(in Status status)
    {
        ref var total = ref totals[status.Cohort];
        total.Infections++;
        total.EverInfected += status.Steps == 0 ? 1 : 0;
    }

    public void CountReplacement(in Status leaving)
    {
        if (leaving.State != Status.Missing)
        {
            inState[(leaving.Cohort * stateCount) + leaving.State]--;
        }

        inState[(leaving.Cohort * stateCount) + Disease.Susceptible]++;
        totals[leaving.Cohort].EverPresent++;
    }

    public void CountTurnedBack(in Status status)
    {
        inState[(status.Cohort * stateCount) + Disease.Susceptible]--;
        totals[status.Cohort].EverPresent--;
    }

    public void Record(int day)
    {
        for (var cohort = 0; cohort < cohorts.Count; cohort++)
        {
            foreach (var group in cohorts.GroupsOf(cohort))
            {
                var row = Daily[day, group];
                row[DailyCounts.NewInfections] += totals[cohort].Infections - totals[cohort].InfectionsRecorded;
                for (var state = 0; state < stateCount; state++)
                {
                    row[DailyCounts.FirstState + state] += inState[(cohort * stateCount) + state];
                }
            }

            totals[cohort].InfectionsRecorded = totals[cohort].Infections;
        }
    }

    public List<Outcome> Outcomes()
    {
        var (infections, introduced) = (Infections(), cohorts.ByGroup(cohort => totals[cohort].Introduced));
        var (everInfected, everPresent) =
            (cohorts.ByGroup(cohort => totals[cohort].EverInfected), cohorts.ByGroup(cohort => totals[cohort].EverPresent));
        var counted = countedUnder.Where(state => state >= 0).Distinct()
            .Select(state => (Name: states[state].Outcome!, Counts: cohorts.ByGroup(cohort => entries[(cohort * stateCount) + state])))
            .ToList();
        List<Outcome> outcomes = [];
        foreach (var (group, name) in cohorts.GroupNames.Index())
        {
            var infectious = Daily.Series(group, state => states[state].Infectivity > 0);
            outcomes.AddRange(Outcome.Common(name, infectious, infections[group], everInfected[group], Present[group], everPresent[group]));
            outcomes.Add(new(name, "seeded", introduced[group]));
            outcomes.AddRange(counted.Select(outcome => new Outcome(name, outcome.Name, outcome.Counts[group])));
            if (People.Roles.Contains(name))
            {
                var (day, peak) = Daily.Series(group, state => states[state].IsSymptomatic).Index().MaxBy(each => each.Item);
                outcomes.AddRange(new(name, "peak_symptomatic", peak), new(name, "peak_symptomatic_day", day));
            }
        }

        return outcomes;
    }

    /// <summary>The people of each group who are now in some states.</summary>
    public double[] InStates(Func<int, bool> includes) => cohorts.ByGroup(cohort =>
        Enumerable.Range(0, stateCount).Sum(state => includes(state) ? inState[(cohort * stateCount) + state] : 0));

    private struct Totals
    {
        public long Infections, InfectionsRecorded, Introduced, EverInfected, EverPresent;
    }
}
