using AgentEpi.Agents;
using AgentEpi.Results;
using MathNet.Numerics.Statistics;

namespace AgentEpi.Compartments.Derived;

/// <summary>Sets the equations derived from a scenario's own contacts beside its agents, and says which are close enough.</summary>
internal sealed class OdeComparison : IAnalysis
{
    private readonly AgentModel model;
    private readonly OdeSettings settings;
    private readonly int group;
    private readonly List<(double AttackRate, double PeakDay, double Peak, double[] Infectious)> runs = [];

    /// <summary>Finds any fault in the settings before the agents run.</summary>
    public OdeComparison(AgentModel model, OdeSettings settings)
    {
        (this.model, this.settings) = (model, settings);
        group = settings.Group is null ? 0 : model.Cohorts.GroupNamed(settings.Group);
        Derivation.Groupings(model, settings);
    }

    private string GroupName => model.Cohorts.GroupNames[group];

    public void Add(RunResult run) => runs.Add((
        run.Outcome(GroupName, "attack_rate"),
        run.Outcome(GroupName, "peak_day"),
        run.Outcome(GroupName, "peak_infectious"),
        run.Daily.Series(group, state => model.Disease.States[state].Infectivity > 0)));

    public IEnumerable<ResultTable> Finish(int threads, CancellationToken cancellation)
    {
        var derivation = new Derivation(model, settings);
        var band = Enumerable.Range(0, model.Days).Select(day => runs.Select(run => run.Infectious[day]).Order().ToArray())
            .Select(sorted => (Low: Quantile(sorted, 0.05), High: Quantile(sorted, 0.95))).ToList();
        var fits = derivation.Approximations.Select((approximation, index) =>
        {
            var trajectory = new DerivedEquations(derivation, index).Solve(group, threads, cancellation);
            return (Approximation: approximation, Trajectory: trajectory, Lines: Compare(trajectory, band));
        }).ToList();
        var simplest = fits.Where(fit => fit.Lines.TrueForAll(line => line.IsWithin != false))
            .OrderBy(fit => (fit.Approximation.IsCorrected, fit.Approximation.Groups.Count)).Select(fit => fit.Approximation.Name)
            .FirstOrDefault();
        return
        [
            new("ode_fit", ["grouping", "outcome", "agents", "ode", "error", "within_tolerance", "group", "groups", "simplest"],
                from fit in fits
                from line in fit.Lines
                select (Cell[])[fit.Approximation.Name, line.Outcome, line.Agents, line.Ode, line.Error,
                    line.IsWithin is { } within ? Cell.Of(within) : "",
                    GroupName, fit.Approximation.Groups.Count, simplest ?? "none"]),
            new("ode_daily", ["grouping", "day", "group", "new_infections", "infectious", "agents_low", "agents_high"],
                from fit in fits
                from day in Enumerable.Range(0, model.Days)
                select (Cell[])[fit.Approximation.Name, day, GroupName, fit.Trajectory.NewInfections[day], fit.Trajectory.Infectious[day],
                    band[day].Low, band[day].High]),
            new("ode_mixing", ["grouping", "group", "other_group", "people", "contacts_per_person", "hours_per_contact", "beta"],
                fits.Where(fit => !fit.Approximation.IsCorrected)
                    .SelectMany(fit => MixingRows(fit.Approximation, fit.Trajectory.FirstMixing))),
        ];
    }

    private static double Quantile(double[] sorted, double share) =>
        SortedArrayStatistics.QuantileCustom(sorted, share, QuantileDefinition.R7);

    private static IEnumerable<Cell[]> MixingRows(Approximation approximation, Mixing mixing) =>
        from own in Enumerable.Range(0, approximation.Groups.Count)
        from other in Enumerable.Range(0, approximation.Groups.Count)
        let sums = mixing.Contacts.PerPerson(own, other)
        select (Cell[])[approximation.Name, approximation.Labels[own], approximation.Labels[other], approximation.Groups.Sizes[own],
            sums.Contacts, sums.Contacts > 0 ? sums.Minutes / sums.Contacts / 60 : 0, mixing.Beta(own, other)];

    private List<Line> Compare(Trajectory ode, List<(double Low, double High)> band)
    {
        var (peakDay, peak) = ode.Infectious.Index().MaxBy(day => day.Item);
        var (attackRate, agentsPeakDay, agentsPeak) = (runs.Average(run => run.AttackRate), runs.Average(run => run.PeakDay),
            runs.Average(run => run.Peak));

        // Agents come in whole people, so the equations are rounded before they are held against the band.
        var inside = ode.Infectious.Zip(band).Count(day => day.First >= day.Second.Low - 0.5 && day.First <= day.Second.High + 0.5);
        return
        [
            new("r0", double.NaN, ode.R0, double.NaN, null),
            new("attack_rate", attackRate, ode.AttackRate, ode.AttackRate - attackRate, settings.Tolerance.AttackRate),
            new("peak_day", agentsPeakDay, peakDay, peakDay - agentsPeakDay, settings.Tolerance.PeakDay),
            new("peak_infectious", agentsPeak, peak, (peak - agentsPeak) / Math.Max(1, agentsPeak), settings.Tolerance.PeakSize),
            new("share_of_days_in_band", double.NaN, runs.Count > 1 ? (double)inside / band.Count : double.NaN, double.NaN, null),
        ];
    }

    private sealed record Line(string Outcome, double Agents, double Ode, double Error, double? Tolerance)
    {
        public bool? IsWithin => Tolerance is { } most ? Math.Abs(Error) <= most : null;
    }
}
