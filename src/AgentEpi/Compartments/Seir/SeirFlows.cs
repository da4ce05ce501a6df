namespace AgentEpi.Compartments.Seir;

/// <summary>The compartments and flows of an SEIR model with groups and turnover.</summary>
internal sealed class SeirFlows
{
    public SeirFlows(SeirSettings settings)
    {
        Settings = settings;
        var model = new FlowModel(settings.Origin);
        Groups = [.. settings.Groups.Select(group => Add(model, group))];
        Table = model.Compile();
    }

    /// <summary>The names of <see cref="Parts.States"/>.</summary>
    public static IReadOnlyList<string> StateNames { get; } = ["susceptible", "exposed", "infectious", "recovered"];

    public SeirSettings Settings { get; }

    public IReadOnlyList<Parts> Groups { get; }

    public FlowTable Table { get; }

    /// <summary>The force on a group is its row of β times the infectious share of each group.</summary>
    public ForceFunction Forces(double[,] beta)
    {
        var sources = Groups.Select(parts => (parts.Infectious.Index, parts.Group.People)).ToArray();
        return (state, forces) =>
        {
            forces.Clear();
            for (var column = 0; column < sources.Length; column++)
            {
                var share = state[sources[column].Index] / sources[column].People;
                for (var row = 0; row < forces.Length; row++)
                {
                    forces[row] += beta[row, column] * share;
                }
            }
        };
    }

    /// <summary>A state with each group wholly in one compartment.</summary>
    public double[] AllIn(Func<Parts, Compartment> compartment)
    {
        var state = new double[Table.CompartmentCount];
        foreach (var parts in Groups)
        {
            state[compartment(parts).Index] = parts.Group.People;
        }

        return state;
    }

    private Parts Add(FlowModel model, SeirGroup group)
    {
        var parts = new Parts(
            group,
            model.Add($"susceptible {group.Name}", group.Susceptible),
            model.Add($"exposed {group.Name}", group.Exposed, infected: true),
            model.Add($"infectious {group.Name}", group.Infectious, infected: true),
            model.Add($"recovered {group.Name}", group.Recovered),
            model.AddCounter(),
            model.AddCounter());

        model.Flow(parts.Susceptible, parts.Exposed, model.AddForce(), parts.Infections);
        model.Flow(parts.Exposed, parts.Infectious, perPerson: Settings.Onset);
        model.Flow(parts.Infectious, parts.Recovered, perPerson: Settings.Recovery);
        foreach (var state in parts.States)
        {
            model.Flow(state, parts.Susceptible, perPerson: group.Turnover, parts.Arrivals);
        }

        return parts;
    }

    /// <summary>What belongs to one group.</summary>
    public sealed record Parts(
        SeirGroup Group, Compartment Susceptible, Compartment Exposed, Compartment Infectious, Compartment Recovered, Counter Infections,
        Counter Arrivals)
    {
        public IReadOnlyList<Compartment> States { get; } = [Susceptible, Exposed, Infectious, Recovered];
    }
}
