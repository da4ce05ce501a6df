using AgentEpi.Files;

namespace AgentEpi.Compartments;

/// <summary>Compartments and the flows between them, written once and handed to any solver.</summary>
/// <param name="origin">The input to blame when the model cannot be solved.</param>
internal sealed class FlowModel(Location origin)
{
    private readonly List<(string Name, double People, bool Infected)> compartments = [];
    private readonly List<FlowTable.Entry> flows = [];
    private int forceCount;
    private int counterCount;

    /// <param name="name">How messages refer to it.</param>
    /// <param name="people">Its size at time 0.</param>
    /// <param name="infected">Whether its people carry the infection, which puts it in the next-generation matrix.</param>
    public Compartment Add(string name, double people = 0, bool infected = false)
    {
        compartments.Add((name, Checked(people), infected));
        return new(compartments.Count - 1);
    }

    /// <summary>Forces are numbered from 0 in the order in which they are added.</summary>
    public Force AddForce() => new(forceCount++);

    public Counter AddCounter() => new(counterCount++);

    /// <summary>A flow at a constant rate per person and day. One from a compartment to itself only counts people.</summary>
    public void Flow(Compartment from, Compartment to, double perPerson, Counter? counter = null) =>
        Add(new(from.Index, to.Index, Checked(perPerson), FlowTable.None, counter?.Index ?? FlowTable.None));

    /// <summary>A flow whose rate per person and day is a force of infection times a constant.</summary>
    public void Flow(Compartment from, Compartment to, Force force, Counter? counter = null, double times = 1) =>
        Add(new(from.Index, to.Index, Checked(times), force.Index, counter?.Index ?? FlowTable.None));

    /// <summary>The model as it stands, in the form that solvers take.</summary>
    public FlowTable Compile() => new(origin, compartments, flows, forceCount, counterCount);

    private static double Checked(double value) =>
        value >= 0 && double.IsFinite(value) ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "Must be 0 or more.");

    private void Add(FlowTable.Entry flow)
    {
        if (flow.Rate > 0)
        {
            flows.Add(flow);
        }
    }
}
