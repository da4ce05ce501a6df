using System.Runtime.CompilerServices;
using AgentEpi.Sampling;

namespace AgentEpi.Compartments;

/// <summary>
/// A model run in fixed steps, with whole people. Each flow moves a Poisson count, from the rates at the start of the step. Where the
/// exits of a compartment exceed its size they are cut to that size and shared at random by rate, so nobody is made or lost.
/// </summary>
internal sealed class PoissonSimulation : ITrajectory
{
    /// <summary>Below this mean, a compartment's exits are cheaper to find one by one than to count flow by flow.</summary>
    private const double FewExits = 1;

    private readonly FlowTable model;
    private readonly ForceFunction forceFunction;
    private readonly double stepDays;
    private readonly double[] state;
    private readonly double[] forces;
    private readonly double[] counters;

    /// <summary>For each flow, and then summed for each compartment: the mean count for one person in one step.</summary>
    private readonly double[] flowMeans;
    private readonly double[] exitMeans;
    private readonly double[] constantExitMeans;

    /// <summary>Compartment c is left by the flows from <c>firstExit[c]</c> up to <c>firstExit[c + 1]</c>.</summary>
    private readonly int[] firstExit;
    private readonly int[] forcedFlows;

    /// <summary>This step's counts, held back until all are drawn.</summary>
    private readonly (int Flow, double People)[] moves;
    private int moveCount;

    /// <summary>
    /// The small means of all steps lie end to end along one Poisson process of rate 1, and this is the distance to its next point.
    /// A compartment that nobody leaves thus costs a subtraction and no draw.
    /// </summary>
    private double untilNextExit;
    private RandomStream random;
    private long steps;

    public PoissonSimulation(FlowTable model, ForceFunction forces, double stepDays, RandomKey key)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(stepDays);
        (this.model, forceFunction, this.stepDays, random) = (model, forces, stepDays, key.Stream());
        state = model.Initial.ToArray();
        if (state.Any(people => !double.IsInteger(people)))
        {
            throw new ArgumentException("A simulation starts with whole people.", nameof(model));
        }

        var flows = model.Flows.ToArray();
        (this.forces, counters) = (new double[model.ForceCount], new double[model.CounterCount]);
        (constantExitMeans, firstExit) = (new double[state.Length], new int[state.Length + 1]);
        flowMeans = [.. flows.Select(flow => flow.Force == FlowTable.None ? flow.Rate * stepDays : 0)];
        forcedFlows = [.. Enumerable.Range(0, flows.Length).Where(flow => flows[flow].Force != FlowTable.None)];
        for (var (compartment, flow) = (0, 0); compartment < state.Length; firstExit[++compartment] = flow)
        {
            for (; flow < flows.Length && flows[flow].From == compartment; flow++)
            {
                constantExitMeans[compartment] += flowMeans[flow];
            }
        }

        exitMeans = [.. constantExitMeans];
        moves = new (int, double)[flows.Length];
        untilNextExit = random.Exponential();
    }

    public double Time => steps * stepDays;

    public ReadOnlySpan<double> State => state;

    public double this[Compartment compartment] => state[compartment.Index];

    public double this[Counter counter] => counters[counter.Index];

    /// <summary>Moves on to the step nearest to a time. Where it pauses on the way does not change a run.</summary>
    public void AdvanceTo(double time, CancellationToken cancellation = default)
    {
        var last = (long)Math.Round(time / stepDays);
        ArgumentOutOfRangeException.ThrowIfLessThan(last, steps, nameof(time));
        for (; steps < last; steps++)
        {
            cancellation.ThrowIfCancellationRequested();
            UpdateForces();
            DrawExits();
            Move();
        }
    }

    private void UpdateForces()
    {
        forceFunction(state, forces);
        var flows = model.Flows;
        var previous = FlowTable.None;
        foreach (var index in forcedFlows)
        {
            ref readonly var flow = ref flows[index];
            var mean = flowMeans[index] = flow.Rate * forces[flow.Force] * stepDays;
            if (mean is not (>= 0 and < double.PositiveInfinity))
            {
                throw new InvalidOperationException($"The force on \"{model.Names[flow.From]}\" is negative or not finite.");
            }

            exitMeans[flow.From] = mean + (flow.From == previous ? exitMeans : constantExitMeans)[flow.From];
            previous = flow.From;
        }
    }

    private void DrawExits()
    {
        for (var compartment = NextToDraw(0); compartment < state.Length; compartment = NextToDraw(compartment + 1))
        {
            if (untilNextExit >= 0)
            {
                DrawEachFlow(compartment);
                continue;
            }

            var leaving = 0.0;
            for (; untilNextExit < 0; leaving++)
            {
                untilNextExit += random.Exponential();
            }

            Share(compartment, Math.Min(leaving, state[compartment]));
        }
    }

    /// <summary>
    /// Passes over the compartments that nobody leaves, and stops at one with a large mean or one that takes
    /// <see cref="untilNextExit"/> below 0. This loop stands apart because a call inside it would keep its values out of registers.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int NextToDraw(int compartment)
    {
        var (sizes, means, distance) = (state, exitMeans, untilNextExit);
        for (; (uint)compartment < (uint)sizes.Length; compartment++)
        {
            var mean = sizes[compartment] * means[compartment];
            if (mean >= FewExits || (distance -= mean) < 0)
            {
                break;
            }
        }

        untilNextExit = distance;
        return compartment;
    }

    private void DrawEachFlow(int compartment)
    {
        var (size, leaving, before) = (state[compartment], 0.0, moveCount);
        for (var flow = firstExit[compartment]; flow < firstExit[compartment + 1]; flow++)
        {
            var people = random.Poisson(size * flowMeans[flow]);
            moves[moveCount++] = (flow, people);
            leaving += people;
        }

        if (leaving > size)
        {
            moveCount = before;
            Share(compartment, size);
        }
    }

    /// <summary>Deals people among a compartment's exits by rate. Independent Poisson counts are shared just so, given their sum.</summary>
    private void Share(int compartment, double people)
    {
        var last = firstExit[compartment + 1] - 1;
        while (flowMeans[last] == 0)
        {
            last--;
        }

        var remaining = exitMeans[compartment];
        for (var flow = firstExit[compartment]; people > 0; flow++)
        {
            var taken = flow == last ? people : random.Binomial(people, flowMeans[flow] / Math.Max(remaining, flowMeans[last]));
            moves[moveCount++] = (flow, taken);
            people -= taken;
            remaining -= flowMeans[flow];
        }
    }

    private void Move()
    {
        var flows = model.Flows;
        foreach (var (index, people) in moves.AsSpan(0, moveCount))
        {
            ref readonly var flow = ref flows[index];
            state[flow.From] -= people;
            state[flow.To] += people;
            if (flow.Counter != FlowTable.None)
            {
                counters[flow.Counter] += people;
            }
        }

        moveCount = 0;
    }
}
