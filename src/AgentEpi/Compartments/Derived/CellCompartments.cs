using AgentEpi.Diseases;

namespace AgentEpi.Compartments.Derived;

/// <summary>The compartments and flows of one cell of people, who mix alike and stay for alike times.</summary>
internal sealed class CellCompartments
{
    private readonly Compartment neverInfected;
    private readonly Compartment susceptibleAgain;
    private readonly List<(Compartment Stage, double Infectivity)> infectious = [];
    private readonly List<Compartment[]> stages;

    /// <param name="seeded">The people in each state on day 0.</param>
    public CellCompartments(FlowModel model, Disease disease, Course course, Force force, double people, double[] seeded,
        double nightlyChance)
    {
        (People, Seeded, NightlyChance) = (people, seeded.Sum(), nightlyChance);
        (FirstInfections, Reinfections) = (model.AddCounter(), model.AddCounter());
        neverInfected = model.Add("never infected", Math.Max(0, people - Seeded));
        susceptibleAgain = model.Add("susceptible again");
        stages = disease.States.Select((state, index) => index == Disease.Susceptible
            ? [susceptibleAgain]
            : Enumerable.Range(0, course.Stages[index]).Select(stage => model.Add(state.Name, stage == 0 ? seeded[index] : 0)).ToArray())
            .ToList();
        List<Compartment> all = [.. stages.SelectMany(each => each)];
        var entry = stages[Disease.FirstInfected][0];
        if (course.WaitDays > 0)
        {
            all.Add(entry = model.Add("infected today"));
            model.Flow(entry, stages[Disease.FirstInfected][0], perPerson: 1 / course.WaitDays);
        }

        model.Flow(neverInfected, entry, force, FirstInfections);
        model.Flow(susceptibleAgain, entry, force, Reinfections);
        foreach (var (index, state) in disease.States.Index())
        {
            infectious.AddRange(stages[index].Where(_ => state.Infectivity > 0).Select(stage => (stage, state.Infectivity)));
            AddProgression(model, stages, index, stages[index].Length / state.Duration?.MeanDays ?? 0, course.Next[index]);
        }

        var leavingRate = course.LeavingRate(nightlyChance);
        all.ForEach(compartment => model.Flow(compartment, neverInfected, perPerson: leavingRate));
        InfectiousDays = course.InfectiousDaysBeforeLeaving(leavingRate);
    }

    public double People { get; }

    public double Seeded { get; }

    public double NightlyChance { get; }

    /// <summary>The mean of days × infectivity that one case spends here.</summary>
    public double InfectiousDays { get; }

    public Counter FirstInfections { get; }

    public Counter Reinfections { get; }

    public double NotSusceptible(ReadOnlySpan<double> state) => People - state[neverInfected.Index] - state[susceptibleAgain.Index];

    public double InStates(ReadOnlySpan<double> state, Func<int, bool> includes)
    {
        var people = includes(Disease.Susceptible) ? state[neverInfected.Index] : 0;
        foreach (var stage in stages.Where((_, index) => includes(index)).SelectMany(each => each))
        {
            people += state[stage.Index];
        }

        return people;
    }

    /// <summary>The infectious people, and the sum of their infectivities.</summary>
    public (double People, double Infectivity) Infectious(ReadOnlySpan<double> state)
    {
        double people = 0, sum = 0;
        foreach (var (stage, infectivity) in infectious)
        {
            (people, sum) = (people + state[stage.Index], sum + (infectivity * state[stage.Index]));
        }

        return (people, sum);
    }

    private static void AddProgression(FlowModel model, List<Compartment[]> stages, int state, double stageRate, double[] next)
    {
        foreach (var (from, to) in stages[state].Zip(stages[state].Skip(1)))
        {
            model.Flow(from, to, perPerson: stageRate);
        }

        foreach (var (following, share) in next.Index().Where(each => stages[each.Index][0] != stages[state][^1]))
        {
            model.Flow(stages[state][^1], stages[following][0], perPerson: share * stageRate);
        }
    }
}
