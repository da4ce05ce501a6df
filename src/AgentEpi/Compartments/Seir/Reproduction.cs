using AgentEpi.Results;
using MathNet.Numerics.LinearAlgebra;

namespace AgentEpi.Compartments.Seir;

/// <summary>R0 under one β, and its components within and between groups.</summary>
internal sealed class Reproduction
{
    private readonly IReadOnlyList<SeirGroup> groups;

    /// <summary>Row i and column j hold the people of group i whom one case in group j infects.</summary>
    private readonly Matrix<double> offspring;

    public Reproduction(SeirFlows flows, double[,] beta)
    {
        groups = flows.Settings.Groups;
        offspring = NextGeneration.Matrix(flows.Table, flows.Forces(beta), flows.AllIn(group => group.Susceptible));
        var (residents, transients) = (Indices(transient: false), Indices(transient: true));
        R0 = Spectrum.Radius(offspring);
        Resident = Spectrum.Radius(Block(residents, residents));
        Transient = Spectrum.Radius(Block(transients, transients));
        Competing = residents.Count == 0 || transients.Count == 0
            ? 0
            : Spectrum.Radius(Block(residents, transients) * Block(transients, residents));
    }

    public double R0 { get; }

    /// <summary>R0 among the residents alone.</summary>
    public double Resident { get; }

    /// <summary>R0 among the transients alone. Above 1, newcomers keep the infection going for ever.</summary>
    public double Transient { get; }

    /// <summary>The growth over two generations, from residents to transients and back.</summary>
    public double Competing { get; }

    public IEnumerable<Outcome> Outcomes() =>
    [
        new(Outcome.Everyone, "r0", R0),
        new(Outcome.Everyone, "r0_resident", Resident),
        new(Outcome.Everyone, "r0_transient", Transient),
        new(Outcome.Everyone, "r0_competing", Competing),
        .. groups.Select((group, index) => new Outcome(group.Name, "r0_within", offspring[index, index])),
    ];

    /// <summary>For each pair of groups. Between two groups the component is the round trip, as in Eq. 22 of Parikh et al.</summary>
    public ResultTable ToTable(double[,] beta) => new(
        "reproduction",
        ["group", "other_group", "beta", "infections_per_case", "component"],
        from row in Enumerable.Range(0, groups.Count)
        from column in Enumerable.Range(0, groups.Count)
        let component = offspring[row, column] * (row == column ? 1 : offspring[column, row])
        select (Cell[])[groups[row].Name, groups[column].Name, beta[row, column], offspring[row, column], component]);

    private List<int> Indices(bool transient) =>
        [.. Enumerable.Range(0, groups.Count).Where(index => groups[index].IsTransient == transient)];

    private Matrix<double> Block(List<int> rows, List<int> columns) =>
        Matrix<double>.Build.Dense(rows.Count, columns.Count, (row, column) => offspring[rows[row], columns[column]]);
}
