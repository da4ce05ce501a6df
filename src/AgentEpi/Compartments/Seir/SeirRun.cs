using AgentEpi.Agents.Interventions;
using AgentEpi.Results;
using AgentEpi.Sampling;

namespace AgentEpi.Compartments.Seir;

/// <summary>One replicate of an SEIR model, followed day by day.</summary>
internal sealed class SeirRun : IEpidemic
{
    private readonly SeirFlows flows;
    private readonly ITrajectory course;
    private readonly ForceFunction usualForces;
    private readonly ForceFunction[] periodForces;
    private readonly Switch[] switches;
    private readonly (int? FirstDay, int Days)[] spells;
    private int today;
    private ForceFunction todaysForces;

    public SeirRun(SeirFlows flows, int days, RandomKey key)
    {
        this.flows = flows;
        todaysForces = usualForces = flows.Forces(flows.Settings.Beta);
        periodForces = [.. flows.Settings.Periods.Select(period => flows.Forces(period.Beta))];
        (switches, spells) = ([.. flows.Settings.Periods.Select(period => new Switch(period.Timing))],
            new (int?, int)[periodForces.Length]);
        ForceFunction forces = (state, result) => todaysForces(state, result);

        // An epidemic held down for months must grow back from the right size, so even a sliver of a person is solved for.
        course = flows.Settings.StepDays is { } stepDays
            ? new PoissonSimulation(flows.Table, forces, stepDays, key)
            : new OdeSolution(flows.Table, forces, negligiblePeople: 1e-9);
        Daily = new(days, [Outcome.Everyone, .. flows.Groups.Select(parts => parts.Group.Name)], SeirFlows.StateNames);
    }

    public DailyCounts Daily { get; }

    /// <summary>The day on which each period began, if it has, and its days in force.</summary>
    public IReadOnlyList<(int? FirstDay, int Days)> Spells => spells;

    public IReadOnlyList<string> Groups => Daily.Groups;

    public double People(int group) => Present(PartsOf(group));

    public double Infections(int group) => Infections(PartsOf(group));

    public double NewInfections(int group) => today == 0 ? 0 : Daily[today - 1, group][DailyCounts.NewInfections];

    public double InStates(int group, Func<int, bool> includes) =>
        PartsOf(group).Sum(parts => parts.States.Where((_, state) => includes(state)).Sum(compartment => course[compartment]));

    /// <summary>Records the state at the start of a day, runs through that day, and records its infections.</summary>
    public void Live(int day, CancellationToken cancellation)
    {
        todaysForces = ForcesOn(day);
        foreach (var (index, parts) in flows.Groups.Index())
        {
            Daily[day, index + 1][DailyCounts.NewInfections] = -course[parts.Infections];
            foreach (var (state, compartment) in parts.States.Index())
            {
                Daily[day, index + 1][DailyCounts.FirstState + state] = course[compartment];
            }
        }

        course.AdvanceTo(day + 1, cancellation);
        foreach (var (index, parts) in flows.Groups.Index())
        {
            var row = Daily[day, index + 1];
            row[DailyCounts.NewInfections] = Math.Max(0, row[DailyCounts.NewInfections] + course[parts.Infections]);
            for (var column = 0; column < row.Length; column++)
            {
                Daily[day, 0][column] += row[column];
            }
        }
    }

    public IEnumerable<Outcome> Outcomes() =>
    [
        .. OutcomesOf(0, flows.Groups),
        .. flows.Groups.SelectMany((parts, index) => OutcomesOf(index + 1, [parts])),
        new(Outcome.Everyone, "resident_attack_rate", AttackRate([.. flows.Groups.Where(parts => !parts.Group.IsTransient)])),
        new(Outcome.Everyone, "transient_attack_rate", AttackRate([.. flows.Groups.Where(parts => parts.Group.IsTransient)])),
    ];

    private static double Present(IReadOnlyList<SeirFlows.Parts> groups) => groups.Sum(parts => parts.Group.People);

    private static double Seeded(IReadOnlyList<SeirFlows.Parts> groups) =>
        groups.Sum(parts => parts.Group.Exposed + parts.Group.Infectious);

    private double Infections(IReadOnlyList<SeirFlows.Parts> groups) => groups.Sum(parts => course[parts.Infections]);

    private double EverPresent(IReadOnlyList<SeirFlows.Parts> groups) => Present(groups) + groups.Sum(parts => course[parts.Arrivals]);

    /// <summary>Rounding must not take it past the people there were.</summary>
    private double EverInfected(IReadOnlyList<SeirFlows.Parts> groups) =>
        Math.Min(Seeded(groups) + Infections(groups), EverPresent(groups));

    private double AttackRate(IReadOnlyList<SeirFlows.Parts> groups) => groups.Count == 0 ? 0 : EverInfected(groups) / EverPresent(groups);

    private IEnumerable<Outcome> OutcomesOf(int row, IReadOnlyList<SeirFlows.Parts> groups)
    {
        var column = Daily.Columns.ToList().IndexOf("infectious");
        double[] infectious = [.. Enumerable.Range(0, Daily.Days).Select(day => Daily[day, row][column])];
        return Outcome.Common(Daily.Groups[row], infectious, Infections(groups), EverInfected(groups), Present(groups), EverPresent(groups))
            .Append(new(Daily.Groups[row], "seeded", Seeded(groups)));
    }

    private ForceFunction ForcesOn(int day)
    {
        var forces = usualForces;
        today = day;
        foreach (var index in Enumerable.Range(0, switches.Length).Where(index => switches[index].IsOn(day, this)))
        {
            (forces, spells[index]) = (periodForces[index], (spells[index].FirstDay ?? day, spells[index].Days + 1));
        }

        return forces;
    }

    private IReadOnlyList<SeirFlows.Parts> PartsOf(int group) => group == 0 ? flows.Groups : [flows.Groups[group - 1]];
}
