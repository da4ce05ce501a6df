using AgentEpi.Files;
using AgentEpi.Results;
using MathNet.Numerics.LinearAlgebra;

namespace AgentEpi.Compartments.Seir;

/// <summary>The resting states of an SEIR model under its usual β, named as in Parikh et al., and whether each is stable.</summary>
internal sealed class Equilibria(SeirFlows flows, Reproduction reproduction)
{
    /// <summary>A growth rate per day, or a distance of R0 from 1, that rounding could have made.</summary>
    private const double Rounding = 1e-9;

    /// <summary>Infected people so few that an epidemic in decline is over.</summary>
    private const double Nobody = 1e-7;

    private readonly ForceFunction forces = flows.Forces(flows.Settings.Beta);

    private bool IsEndemic => reproduction.Transient > 1 + Rounding;

    public ResultTable ToTable(CancellationToken cancellation)
    {
        List<(string Name, double[] State)> points = [("P1", flows.AllIn(parts => parts.Susceptible)), ("P2", AfterEpidemic(cancellation))];
        if (IsEndemic)
        {
            points.Add(("P3", Endemic()));
        }

        List<Cell[]> rows = [];
        foreach (var (name, state) in points)
        {
            var growth = GrowthRate(state);
            var stability = growth > Rounding ? "unstable" : growth < -Rounding ? "stable" : "neutral";
            rows.AddRange(flows.Groups.Select(parts =>
                (Cell[])[name, stability, growth, parts.Group.Name, .. parts.States.Select(compartment => state[compartment.Index])]));
        }

        return new("equilibria", ["point", "stability", "growth_rate", "group", .. SeirFlows.StateNames], rows);
    }

    private double[] ResidentsRecovered() => flows.AllIn(parts => parts.Group.IsTransient ? parts.Susceptible : parts.Recovered);

    /// <summary>
    /// Every split of the residents into susceptible and recovered is at rest. This is the one where the epidemic ends or, if it
    /// never does, the one with all of them recovered.
    /// </summary>
    private double[] AfterEpidemic(CancellationToken cancellation)
    {
        var state = ResidentsRecovered();
        var solution = new OdeSolution(flows.Table, forces);
        for (var (day, before) = (1, 0.0); !IsEndemic && day <= Limits.Days; day++)
        {
            solution.AdvanceTo(day, cancellation);
            var infected = flows.Table.Infected.Sum(compartment => solution[compartment]);
            if (infected < Nobody && infected <= before)
            {
                foreach (var parts in flows.Groups.Where(parts => !parts.Group.IsTransient))
                {
                    state[parts.Susceptible.Index] = solution[parts.Susceptible];
                    state[parts.Recovered.Index] = Math.Max(0, parts.Group.People - solution[parts.Susceptible]);
                }

                break;
            }

            before = infected;
        }

        return state;
    }

    /// <summary>All residents recovered, and a steady infection among transients.</summary>
    private double[] Endemic()
    {
        var (onset, recovery) = (flows.Settings.Onset, flows.Settings.Recovery);
        var transients = flows.Groups.Index().Where(each => each.Item.Group.IsTransient).ToList();
        var beta = Matrix<double>.Build.Dense(
            transients.Count, transients.Count, (row, column) => flows.Settings.Beta[transients[row].Index, transients[column].Index]);
        var turnover = Vector<double>.Build.DenseOfEnumerable(transients.Select(each => each.Item.Group.Turnover));

        // Under a steady force λ, the infectious share is ceiling × λ / (λ + turnover). That is concave, so Newton's method,
        // started above, comes down to the largest solution.
        var ceiling = turnover.Map(rate => rate * onset / ((onset + rate) * (recovery + rate)));
        var force = beta * ceiling;
        for (var round = 0; round < 100; round++)
        {
            var exit = force + turnover;
            var slope = Matrix<double>.Build.DenseOfDiagonalVector(ceiling.PointwiseMultiply(turnover) / exit.PointwisePower(2));
            var residual = force - (beta * (ceiling.PointwiseMultiply(force) / exit));
            var correction = (Matrix<double>.Build.DenseIdentity(force.Count) - (beta * slope)).LU().Solve(residual);
            if (!correction.ForAll(double.IsFinite) || correction.InfinityNorm() <= 1e-14 * force.InfinityNorm())
            {
                break;
            }

            force = (force - correction).PointwiseMaximum(0);
        }

        var state = ResidentsRecovered();
        foreach (var (index, (_, parts)) in transients.Index())
        {
            var susceptible = state[parts.Susceptible.Index] = parts.Group.People * turnover[index] / (force[index] + turnover[index]);
            var exposed = state[parts.Exposed.Index] = susceptible * force[index] / (onset + turnover[index]);
            var infectious = state[parts.Infectious.Index] = exposed * onset / (recovery + turnover[index]);
            state[parts.Recovered.Index] = infectious * recovery / turnover[index];
        }

        return state;
    }

    /// <summary>
    /// The leading eigenvalue of the Jacobian, without the directions that are neutral whatever the rates: a group's size, and the
    /// split of its residents into susceptible and recovered. A group's recovered make up for any change in its other states.
    /// </summary>
    private double GrowthRate(double[] state)
    {
        var jacobian = flows.Table.Jacobian(forces, state);
        var free = (
            from parts in flows.Groups
            from compartment in parts.States
            where compartment != parts.Recovered && (parts.Group.IsTransient || compartment != parts.Susceptible)
            select (compartment.Index, Balance: parts.Recovered.Index)).ToList();
        return Spectrum.GrowthRate(Matrix<double>.Build.Dense(
            free.Count, free.Count, (row, column) =>
                jacobian[free[row].Index, free[column].Index] - jacobian[free[row].Index, free[column].Balance]));
    }
}
