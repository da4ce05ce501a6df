using AgentEpi.Contacts;
using AgentEpi.Diseases;
using AgentEpi.Populations;
using AgentEpi.Sampling;

namespace AgentEpi.Agents;

/// <summary>Everyone's state in one run, and the calendar of changes to come.</summary>
internal sealed class Health
{
    private const int LookAhead = 12;

    private readonly DiseaseState[] states;
    private readonly (BitSet? Who, Branch Branch)[][] branches;
    private readonly Status[] statuses;
    private readonly Calendar<int> changes;
    private readonly SourceList sources = new();
    private readonly RadixSorter sorter = new();
    private readonly List<int> onsets = [];
    private readonly BitSet transients;
    private readonly Tally tally;
    private readonly RandomKey key;

    /// <param name="statuses">Memory to use, one for each person; its contents are overwritten.</param>
    public Health(AgentModel model, Status[] statuses, Tally tally, RandomKey runKey)
    {
        (states, branches, this.statuses, this.tally) = ([.. model.Disease.States], model.Branches, statuses, tally);
        (changes, key, Susceptible) = (new(model.Days), runKey.With("progression"), model.Present.Copy());
        (Attending, transients) = (model.Present.Copy(), model.Parties.Everyone);
        var cohorts = model.Cohorts.OfPerson;
        for (var person = 0; person < statuses.Length; person++)
        {
            statuses[person] = new()
            {
                State = Susceptible[person] ? default : Status.Missing,
                Cohort = cohorts[person],
                LastDay = Status.Never,
            };
        }
    }

    /// <summary>Those who can be infected today. Small enough to stay in cache, where the statuses would not.</summary>
    public BitSet Susceptible { get; }

    /// <summary>Those who keep their visits unless a measure stops them: here today, and in no absent state.</summary>
    public BitSet Attending { get; }

    /// <summary>Those whose symptoms began today.</summary>
    public IReadOnlyList<int> Onsets => onsets;

    /// <summary>Each gives the share of a person's risk of a severe state that remains.</summary>
    public List<Func<int, double>> SevereRisks { get; } = [];

    public Status this[int person] => statuses[person];

    /// <summary>The same as the person's status has it, but read from memory only for a transient.</summary>
    public ushort LastDay(int person) => transients[person] ? statuses[person].LastDay : Status.Never;

    public long Identity(int person) => Status.Identity(person, LastDay(person));

    /// <summary>Those who are infectious today. To be asked once a day, after the last has been introduced.</summary>
    public List<Source> Sources(int day)
    {
        sources.Settle(day);
        return sources.Today;
    }

    /// <summary>Makes the changes of state that fall between yesterday and this day.</summary>
    public void Progress(int day)
    {
        // Going in order of person keeps successive reads on the same pages of memory, here and in the day's attempts.
        var due = sorter.Sorted(changes.Take(day), statuses.Length);
        for (var index = 0; index < due.Length; index++)
        {
            Prefetch.Of(statuses, due[Math.Min(index + LookAhead, due.Length - 1)]);
            Enter(due[index], NextState(due[index]), day);
        }
    }

    /// <summary>Puts a susceptible person into a state from this day on, as a case that was not caught here.</summary>
    public void Introduce(int person, int state, int day)
    {
        Susceptible[person] = false;
        tally.CountIntroduction(statuses[person]);
        Enter(person, state, day);
    }

    /// <summary>Infects each of these people, who enter the first state tomorrow, and so ends the day.</summary>
    public void Infect(ReadOnlySpan<Exposure> infections, int day)
    {
        onsets.Clear();
        for (var index = 0; index < infections.Length; index++)
        {
            Prefetch.Of(statuses, infections[Math.Min(index + LookAhead, infections.Length - 1)].Person);
            var person = infections[index].Person;
            Susceptible[person] = false;
            tally.CountInfection(statuses[person]);
            if (day < statuses[person].LastDay)
            {
                changes.Add(day + 1, person);
            }
        }
    }

    /// <summary>Sets the day on which someone who is there from the start will leave.</summary>
    public void BookDeparture(int person, ushort lastDay) => statuses[person].LastDay = lastDay;

    /// <summary>Hands a schedule to a new, susceptible person. Nothing was put in the calendar past the old one's last day.</summary>
    public void Replace(int person, ushort lastDay)
    {
        ref var status = ref statuses[person];
        tally.CountReplacement(status);
        status = new() { Cohort = status.Cohort, LastDay = lastDay };
        Susceptible[person] = Attending[person] = true;
    }

    /// <summary>
    /// Takes back the arrival of someone who came this morning and is susceptible. Their schedule stays empty for their stay.
    /// </summary>
    public void TurnBack(int person)
    {
        tally.CountTurnedBack(statuses[person]);
        statuses[person].State = Status.Missing;
        Susceptible[person] = Attending[person] = false;
    }

    private RandomKey KeyOfStep(int person, in Status status) =>
        key.With(Status.Identity(person, status.LastDay) | ((long)status.Steps << 48));

    private int NextState(int person)
    {
        ref var status = ref statuses[person];
        foreach (var (who, branch) in branches[status.State])
        {
            if (who is null || who[person])
            {
                return branch.Shares is [var only] ? only.State : Choose(branch, person, KeyOfStep(person, status));
            }
        }

        return Disease.FirstInfected;
    }

    /// <summary>Someone who is spared a severe state takes one of the others in their stead, by their shares.</summary>
    private int Choose(Branch branch, int person, RandomKey stepKey)
    {
        var next = branch.Pick(stepKey.With(1).Uniform);
        if (!states[next].IsSevere || states[statuses[person].State].IsSevere
            || stepKey.With(2).Uniform < SevereRisks.Aggregate(1.0, (risk, remaining) => risk * remaining(person)))
        {
            return next;
        }

        var milder = branch.Shares.Where(each => !states[each.State].IsSevere).ToArray();
        return milder.Length == 0 ? next : (branch with { Shares = milder }).Pick(stepKey.With(3).Uniform * milder.Sum(each => each.Share));
    }

    private void Enter(int person, int next, int day)
    {
        ref var status = ref statuses[person];
        tally.CountChange(status, next);
        var (before, state) = (states[status.State], states[next]);
        status.State = (byte)next;
        status.Steps++;
        if (state.IsSymptomatic && !before.IsSymptomatic)
        {
            onsets.Add(person);
        }

        if (state.IsAbsent != before.IsAbsent)
        {
            Attending[person] = !state.IsAbsent;
        }

        var until = state.Duration is null ? Status.Never : day + state.Duration.Days(KeyOfStep(person, status).Uniform) - 1;
        if (until < status.LastDay)
        {
            changes.Add(until + 1, person);
        }

        if (state.Infectivity > 0)
        {
            sources.Add(new(person, status.LastDay, (ushort)Math.Min(until, status.LastDay), state.Infectivity));
        }
        else if (next == Disease.Susceptible)
        {
            Susceptible[person] = true;
        }
    }
}
