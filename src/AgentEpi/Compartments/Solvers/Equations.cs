using MathNet.Numerics.LinearAlgebra;

namespace AgentEpi.Compartments.Solvers;

/// <summary>A model's differential equations. The unknowns are its compartments and then its counters. For one thread.</summary>
internal sealed class Equations(FlowTable model, ForceFunction forceFunction)
{
    private readonly double[] forces = new double[model.ForceCount];

    public int Size => model.CompartmentCount + model.CounterCount;

    public void Slope(ReadOnlySpan<double> values, Span<double> slope)
    {
        forceFunction(values[..model.CompartmentCount], forces);
        model.Change(values, forces, slope);
    }

    public Matrix<double> Jacobian(ReadOnlySpan<double> values) =>
        model.Jacobian(forceFunction, values[..model.CompartmentCount], withCounters: true);

    /// <summary>The compartment with the fastest flow out of it, and that flow's rate per person and day.</summary>
    public (string Name, double Rate) FastestExit(ReadOnlySpan<double> values)
    {
        forceFunction(values[..model.CompartmentCount], forces);
        var fastest = model.Flows.ToArray().MaxBy(flow => flow.PerPerson(forces));
        return (model.Names[fastest.From], fastest.PerPerson(forces));
    }
}
