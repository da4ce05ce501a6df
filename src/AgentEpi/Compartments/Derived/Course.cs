using AgentEpi.Diseases;
using MathNet.Numerics.RootFinding;

namespace AgentEpi.Compartments.Derived;

/// <summary>
/// A disease's course in continuous time. Each state becomes stages in series with its mean and, as nearly as they can, its
/// variance. A short wait comes first, standing for the rest of the day of infection, and is set so that the generation interval
/// equals the agents'.
/// </summary>
internal sealed class Course
{
    /// <summary>A rate of discount small enough that a difference gives the derivative at 0.</summary>
    private const double Small = 1e-6;

    /// <summary>Whole days that never vary would take endless stages; this much variance is always allowed.</summary>
    private const double SpareVariance = 0.25;

    private const int MostStages = 40;
    private const double FastestLeaving = 50;

    private readonly IReadOnlyList<DiseaseState> states;
    private readonly int studyDays;

    /// <param name="next">For each state, the share that goes on to each other.</param>
    /// <param name="studyDays">How long a state that is never left counts as lasting.</param>
    public Course(Disease disease, double[][] next, int studyDays)
    {
        (states, Next, this.studyDays) = (disease.States, next, studyDays);
        Stages = [.. states.Select(state => state.Duration is { } days
            ? (int)Math.Clamp(Math.Ceiling((days.MeanDays * days.MeanDays / (days.VarianceDays + SpareVariance)) - 1e-9), 1, MostStages)
            : 1)];
        var fromState = Accumulate(state => (states[state].Infectivity * MeanDays(state), 1));
        InfectiousDays = fromState[Disease.FirstInfected];
        InfectiousDaysSquared = Accumulate(state =>
        {
            var (own, later) = (states[state].Infectivity * MeanDays(state), Onward(state, fromState));
            return ((own * own) + (Math.Pow(states[state].Infectivity, 2) * (states[state].Duration?.VarianceDays ?? 0))
                + (2 * own * later), 1);
        })[Disease.FirstInfected];
        WaitDays = InfectiousDays > 0 ? Math.Log(InStages(Small) / InWholeDays(Small)) / Small : 0.5;
        WaitDays = WaitDays < 0.01 ? 0 : WaitDays;
    }

    public double[][] Next { get; }

    /// <summary>The number of stages of each state.</summary>
    public int[] Stages { get; }

    /// <summary>The mean time from infection to the first state.</summary>
    public double WaitDays { get; }

    /// <summary>The mean of one infection's days × infectivity, summed over its states.</summary>
    public double InfectiousDays { get; }

    /// <summary>The mean square of the same.</summary>
    public double InfectiousDaysSquared { get; }

    /// <summary>The mean of days × infectivity that fall before a person leaves, in the equations.</summary>
    public double InfectiousDaysBeforeLeaving(double leavingRate) =>
        leavingRate > 0 ? InStages(leavingRate) / (1 + (leavingRate * WaitDays)) : InfectiousDays;

    /// <summary>The rate at which transients must leave the equations to spend as long infectious here as agents do.</summary>
    /// <param name="nightlyChance">The agents' chance of leaving at the end of a day.</param>
    public double LeavingRate(double nightlyChance)
    {
        var plain = Math.Min(FastestLeaving, -Math.Log(1 - nightlyChance));
        if (nightlyChance == 0 || InfectiousDays == 0 || plain == FastestLeaving)
        {
            return plain;
        }

        var target = InWholeDays(plain);
        return Brent.TryFindRoot(rate => InfectiousDaysBeforeLeaving(rate) - target, plain / 10, FastestLeaving, 1e-12, 200, out var root)
            ? root
            : plain;
    }

    /// <summary>The chance that an infection passes over a contact that is repeated daily, given its expected attempts in a day.</summary>
    /// <remarks>Days × infectivity is taken to be gamma distributed, with the right mean and variance.</remarks>
    public double ChanceOverWholeCourse(double dailyHazard)
    {
        var first = dailyHazard * InfectiousDays;
        var spread = Math.Max(1e-9, (InfectiousDaysSquared / (InfectiousDays * InfectiousDays)) - 1);
        return first < 1e-2 / (1 + spread) || first == 0
            ? first - (dailyHazard * dailyHazard * InfectiousDaysSquared / 2)
            : 1 - Math.Pow(1 + (first * spread), -1 / spread);
    }

    private double MeanDays(int state) => states[state].Duration?.MeanDays ?? studyDays;

    /// <summary>The sum over the days k after an agent's infection of its expected infectivity × exp(−rate × k).</summary>
    private double InWholeDays(double rate) => Math.Exp(-rate) * Accumulate(state =>
    {
        var ended = states[state].Duration?.Chances.Select((chance, index) => chance * Lost(rate * (index + 1))).Sum()
            ?? Lost(rate * studyDays);
        return (states[state].Infectivity * ended / Lost(rate), 1 - ended);
    })[Disease.FirstInfected];

    /// <summary>The same integral in the equations, from entering the first state.</summary>
    private double InStages(double rate) => Accumulate(state =>
    {
        var perStage = rate * MeanDays(state) / Stages[state];
        var ended = Lost(
            states[state].Duration is null ? rate * studyDays : Stages[state] * MathNet.Numerics.SpecialFunctions.Log1p(perStage));
        return (states[state].Infectivity * ended / rate, 1 - ended);
    })[Disease.FirstInfected];

    private static double Lost(double hazard) => -MathNet.Numerics.SpecialFunctions.Expm1(-hazard);

    private double Onward(int state, double[] values) => Next[state].Select((share, next) => share * values[next]).Sum();

    /// <summary>Solves value = own + discount × the mean value of the next state. Becoming susceptible again ends the course.</summary>
    private double[] Accumulate(Func<int, (double Own, double Discount)> step)
    {
        var steps = Enumerable.Range(0, states.Count).Select(step).ToArray();
        var values = new double[states.Count];
        for (var (round, changed) = (0, true); changed && round < 2000; round++)
        {
            changed = false;
            for (var state = states.Count - 1; state > Disease.Susceptible; state--)
            {
                var value = steps[state].Own + (steps[state].Discount * Onward(state, values));
                changed |= value != values[state];
                values[state] = value;
            }
        }

        return values;
    }
}
