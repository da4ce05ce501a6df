using AgentEpi.Agents.Interventions;
using AgentEpi.Files;

namespace AgentEpi.Compartments.Derived;

/// <summary>One approximation of one scenario as differential equations. Its triggers watch the equations, not the agents.</summary>
internal sealed class DerivedEquations : IEpidemic
{
    private readonly Derivation derivation;
    private readonly int index;
    private readonly Approximation approximation;
    private readonly CellCompartments[] cells;
    private readonly OdeSolution solution;

    /// <summary>For each reported group, the share of each cell that belongs to it.</summary>
    private readonly double[][] shares;
    private Mixing? mixing;
    private double[] infectionsBefore;

    /// <param name="index">Which of the derivation's approximations.</param>
    public DerivedEquations(Derivation derivation, int index)
    {
        (this.derivation, this.index, approximation) = (derivation, index, derivation.Approximations[index]);
        var (agents, strata, parts) = (derivation.Model, derivation.Strata, approximation.Cells);
        var model = new FlowModel(new Location($"the \"{approximation.Name}\" ODE"));
        var forces = Enumerable.Range(0, approximation.Groups.Count).Select(_ => model.AddForce()).ToList();
        var leaving = parts.Sum(stratum => strata.Sizes[stratum] * derivation.NightlyChance(stratum));
        var seeded = Enumerable.Range(0, agents.Disease.States.Count)
            .Select(state => parts.Sum(stratum => derivation.Seeded[state][stratum])).ToList();
        cells = [.. Enumerable.Range(0, parts.Count).Select(cell => new CellCompartments(
            model,
            agents.Disease,
            derivation.CourseOf(stratum => parts.OfStratum[stratum] == cell),
            forces[approximation.GroupOfCell(cell)],
            parts.Sizes[cell],
            [.. seeded.Select(state => state[cell])],
            Math.Min(1, leaving[cell] / parts.Sizes[cell])))];
        shares = [.. Enumerable.Range(0, agents.Cohorts.GroupNames.Count).Select(group => parts
            .Sum(stratum => agents.Cohorts.GroupsOf(agents.Cohorts.OfPerson[strata.Examples[stratum]]).Contains(group)
            ? strata.Sizes[stratum] : 0)
            .Zip(parts.Sizes, (members, people) => members / people).ToArray())];
        infectionsBefore = new double[shares.Length];
        solution = new OdeSolution(model.Compile(), Forces, tolerance: 1e-6, negligiblePeople: 1e-2);
    }

    public IReadOnlyList<string> Groups => derivation.Model.Cohorts.GroupNames;

    /// <param name="group">The reported group to follow.</param>
    public Trajectory Solve(int group, int threads, CancellationToken cancellation)
    {
        var agents = derivation.Model;
        var switches = agents.Settings.Interventions.Select(intervention => new Switch(intervention.Timing)).ToList();
        var (newInfections, infectious) = (new double[agents.Days], new double[agents.Days]);
        Mixing? first = null;
        for (var day = 0; day < agents.Days; day++)
        {
            mixing = derivation.MixingUnder([.. switches.Select(each => each.IsOn(day, this))], threads, cancellation)[index];
            first ??= mixing;
            infectionsBefore = [.. Enumerable.Range(0, shares.Length).Select(Infections)];
            solution.AdvanceTo(day + 0.5, cancellation);
            infectious[day] = Math.Max(0, Infectious(group));
            solution.AdvanceTo(day + 1, cancellation);
            newInfections[day] = NewInfections(group);
        }

        var everInfected = Sum(group, cell => cell.Seeded + solution[cell.FirstInfections]);
        var everPresent = Sum(group, cell => cell.People * (1 + (cell.NightlyChance * (agents.Days - 1))));
        return new(R0(first!), everPresent > 0 ? Math.Min(1, everInfected / everPresent) : 0, newInfections, infectious, first!);
    }

    public double People(int group) => Sum(group, cell => cell.People);

    public double NewInfections(int group) => Infections(group) - infectionsBefore[group];

    public double InStates(int group, Func<int, bool> includes) => Sum(group, cell => cell.InStates(solution.State, includes));

    public double Infections(int group) => Sum(group, cell => solution[cell.FirstInfections] + solution[cell.Reinfections]);

    private double Infectious(int group) => Sum(group, cell => cell.Infectious(solution.State).People);

    private double Sum(int group, Func<CellCompartments, double> valueOf) =>
        cells.Zip(shares[group], (cell, share) => share * valueOf(cell)).Sum();

    private void Forces(ReadOnlySpan<double> state, Span<double> forces)
    {
        Span<double> infectivity = stackalloc double[forces.Length], infected = stackalloc double[forces.Length];
        for (var cell = 0; cell < cells.Length; cell++)
        {
            var group = approximation.GroupOfCell(cell);
            infectivity[group] += cells[cell].Infectious(state).Infectivity / approximation.Groups.Sizes[group];
            infected[group] += cells[cell].NotSusceptible(state) / approximation.Groups.Sizes[group];
        }

        mixing!.Forces(infectivity, infected, forces);
    }

    /// <summary>
    /// The spectral radius of the next-generation matrix. Everyone infected starts in one compartment of their cell, so it comes down
    /// to β × the mean infectious days of a case in the other group.
    /// </summary>
    private double R0(Mixing start)
    {
        var groups = approximation.Groups;
        var next = new double[groups.Count, groups.Count];
        foreach (var (cell, compartments) in cells.Index())
        {
            var other = approximation.GroupOfCell(cell);
            for (var group = 0; group < groups.Count; group++)
            {
                next[group, other] += start.Beta(group, other) * compartments.InfectiousDays * compartments.People / groups.Sizes[other];
            }
        }

        return groups.Count == 0 ? 0 : Spectrum.Radius(next);
    }
}
