using MathNet.Numerics.LinearAlgebra;

namespace AgentEpi.Compartments;

/// <summary>
/// The next-generation matrix FV⁻¹ of van den Driessche and Watmough. F holds the new infections, which are the flows that follow a
/// force from an uninfected compartment to an infected one. V holds all flows out of infected compartments.
/// </summary>
internal static class NextGeneration
{
    /// <inheritdoc cref="Matrix"/>
    public static double R0(
        FlowTable model, ForceFunction forces, ReadOnlySpan<double> diseaseFree, IEnumerable<Compartment>? leaveOut = null) =>
        Spectrum.Radius(Matrix(model, forces, diseaseFree, leaveOut));

    /// <summary>
    /// Row i and column j hold the infections into i that one person infected into j causes. Both run over the compartments that
    /// infections enter, in the model's order. The rest of FV⁻¹ adds only eigenvalues of 0.
    /// </summary>
    /// <param name="diseaseFree">The people in each compartment, with none infected.</param>
    /// <param name="leaveOut">Infected compartments to treat as outside the model.</param>
    /// <exception cref="Files.InputException">V is singular: some people stay infected for ever.</exception>
    public static Matrix<double> Matrix(
        FlowTable model, ForceFunction forces, ReadOnlySpan<double> diseaseFree, IEnumerable<Compartment>? leaveOut = null)
    {
        var infected = model.Infected.Except(leaveOut ?? []).ToList();
        var place = infected.Index().ToDictionary(each => each.Item.Index, each => each.Index);
        var resting = new double[model.ForceCount];
        forces(diseaseFree, resting);
        var flows = model.Flows.ToArray();
        var exits = flows.Where(flow => place.ContainsKey(flow.From) && flow.PerPerson(resting) > 0).ToList();
        RefuseTraps(model, infected, exits);

        var transitions = Matrix<double>.Build.Dense(infected.Count, infected.Count);
        foreach (var flow in exits)
        {
            transitions[place[flow.From], place[flow.From]] += flow.PerPerson(resting);
            if (place.TryGetValue(flow.To, out var to))
            {
                transitions[to, place[flow.From]] -= flow.PerPerson(resting);
            }
        }

        var infections = flows.Where(flow => flow.Force != FlowTable.None && !place.ContainsKey(flow.From) && place.ContainsKey(flow.To))
            .ToList();
        var entries = infections.Select(flow => flow.To).Distinct().Order().ToList();
        var transmissions = Matrix<double>.Build.Dense(entries.Count, infected.Count);
        foreach (var (column, compartment) in infected.Index())
        {
            var slopes = model.ForceSlopes(forces, diseaseFree, compartment);
            foreach (var flow in infections)
            {
                transmissions[entries.BinarySearch(flow.To), column] += flow.PerPerson(slopes) * diseaseFree[flow.From];
            }
        }

        var newlyInfected = Matrix<double>.Build.Dense(infected.Count, entries.Count, (row, entry) => row == place[entries[entry]] ? 1 : 0);
        var matrix = entries.Count == 0 ? transmissions.SubMatrix(0, 0, 0, 0) : transmissions * transitions.LU().Solve(newlyInfected);
        return matrix.ForAll(double.IsFinite)
            ? matrix
            : throw model.Origin.Error("R0 is too large to compute. Check the rates' units: all are per day.");
    }

    /// <summary>V can be inverted exactly when a chain of flows leads from every infected compartment to an uninfected one.</summary>
    private static void RefuseTraps(FlowTable model, List<Compartment> infected, List<FlowTable.Entry> exits)
    {
        var trapped = infected.Select(compartment => compartment.Index).ToHashSet();
        while (exits.Where(flow => trapped.Contains(flow.From) && !trapped.Contains(flow.To)).ToList() is { Count: > 0 } escapes)
        {
            trapped.ExceptWith(escapes.Select(flow => flow.From));
        }

        if (trapped.Count > 0)
        {
            throw model.Origin.Error(
                $"R0 is not defined, because people in {string.Join(", ", trapped.Order().Select(index => $"\"{model.Names[index]}\""))} "
                + "stay infected for ever (the matrix V is singular). Give them a rate above 0 at which they recover or leave.");
        }
    }
}
