using AgentEpi.Files;
using MathNet.Numerics.LinearAlgebra;

namespace AgentEpi.Compartments;

/// <summary>A finished <see cref="FlowModel"/> in flat arrays. It never changes, so runs on several threads can share it.</summary>
internal sealed class FlowTable
{
    /// <summary>In place of the index of a force or a counter.</summary>
    public const int None = -1;

    private readonly Entry[] flows;
    private readonly double[] initial;

    public FlowTable(
        Location origin, IReadOnlyList<(string Name, double People, bool Infected)> compartments, IEnumerable<Entry> flows, int forces,
        int counters)
    {
        (Origin, ForceCount, CounterCount) = (origin, forces, counters);
        Names = [.. compartments.Select(compartment => compartment.Name)];
        Infected = [.. Enumerable.Range(0, compartments.Count).Where(index => compartments[index].Infected)
            .Select(index => new Compartment(index))];
        initial = [.. compartments.Select(compartment => compartment.People)];
        this.flows = [.. flows.OrderBy(flow => flow.From)];
    }

    public Location Origin { get; }

    public IReadOnlyList<string> Names { get; }

    public IReadOnlyList<Compartment> Infected { get; }

    public int CompartmentCount => initial.Length;

    public int ForceCount { get; }

    public int CounterCount { get; }

    public ReadOnlySpan<double> Initial => initial;

    /// <summary>In order of the compartment that they leave.</summary>
    public ReadOnlySpan<Entry> Flows => flows;

    /// <summary>The change per day in each compartment, and after those in each counter.</summary>
    public void Change(ReadOnlySpan<double> state, ReadOnlySpan<double> forces, Span<double> change)
    {
        change.Clear();
        foreach (ref readonly var flow in Flows)
        {
            Book(flow, flow.PerPerson(forces) * state[flow.From], change);
        }
    }

    /// <summary>Row i and column j hold the derivative of compartment i's change with respect to the people in j.</summary>
    /// <param name="withCounters">Whether the counters follow the compartments, as in <see cref="Change"/>.</param>
    public Matrix<double> Jacobian(ForceFunction forceFunction, ReadOnlySpan<double> state, bool withCounters = false)
    {
        var size = CompartmentCount + CounterCount;
        var columns = new double[size * size];
        var forces = new double[ForceCount];
        forceFunction(state, forces);
        for (var column = 0; column < CompartmentCount; column++)
        {
            var slopes = ForceSlopes(forceFunction, state, new(column));
            foreach (ref readonly var flow in Flows)
            {
                var throughForce = flow.Force == None ? 0 : flow.PerPerson(slopes) * state[flow.From];
                Book(flow, throughForce + (flow.From == column ? flow.PerPerson(forces) : 0), columns.AsSpan(column * size, size));
            }
        }

        var jacobian = Matrix<double>.Build.Dense(size, size, columns);
        return withCounters ? jacobian : jacobian.SubMatrix(0, CompartmentCount, 0, CompartmentCount);
    }

    /// <summary>How much each force grows for each person added to one compartment.</summary>
    public double[] ForceSlopes(ForceFunction forceFunction, ReadOnlySpan<double> state, Compartment compartment)
    {
        // A difference of second order to one side only, so that no compartment goes below 0.
        var moved = state.ToArray();
        var people = state[compartment.Index];
        var step = 1e-4 * Math.Max(1, people);
        var (here, near, far) = (At(people), At(people + step), At(people + (2 * step)));
        return [.. here.Select((force, index) => ((4 * (near[index] - force)) - (far[index] - force)) / (2 * step))];

        double[] At(double size)
        {
            var forces = new double[ForceCount];
            moved[compartment.Index] = size;
            forceFunction(moved, forces);
            return forces;
        }
    }

    private void Book(in Entry flow, double people, Span<double> change)
    {
        // Taking away and adding back a large flow would round off the small ones.
        if (flow.From != flow.To)
        {
            change[flow.From] -= people;
            change[flow.To] += people;
        }

        if (flow.Counter != None)
        {
            change[CompartmentCount + flow.Counter] += people;
        }
    }

    /// <summary>One flow. Its rate per person and day is <paramref name="Rate"/>, times its force if it has one.</summary>
    public readonly record struct Entry(int From, int To, double Rate, int Force, int Counter)
    {
        public double PerPerson(ReadOnlySpan<double> forces) => Force == None ? Rate : Rate * forces[Force];
    }
}
