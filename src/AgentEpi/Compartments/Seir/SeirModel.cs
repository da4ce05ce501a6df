using AgentEpi.Results;
using AgentEpi.Sampling;

namespace AgentEpi.Compartments.Seir;

/// <summary>One scenario of <c>model: seir</c>, ready to run.</summary>
internal sealed class SeirModel : IModel
{
    private readonly SeirFlows flows;
    private readonly Reproduction reproduction;
    private readonly double[] periodR0s;
    private readonly int days;
    private readonly RandomKey key;

    public SeirModel(SeirSettings settings, int days, long seed)
    {
        (flows, this.days, key) = (new(settings), days, RandomKey.FromSeed(seed));
        reproduction = new(flows, settings.Beta);
        periodR0s = [.. settings.Periods.Select(period => new Reproduction(flows, period.Beta).R0)];
        People = new OrderedDictionary<string, double>(settings.Groups.Select(group => KeyValuePair.Create(group.Name, group.People)));
    }

    public IReadOnlyDictionary<string, double> People { get; }

    public bool IsRandom => flows.Settings.StepDays is not null;

    public RunResult Run(int replicate, CancellationToken cancellation)
    {
        var run = new SeirRun(flows, days, key.With(replicate).With("seir"));
        for (var day = 0; day < days; day++)
        {
            run.Live(day, cancellation);
        }

        List<ResultTable> details = periodR0s.Length > 0 ? [PeriodTable(run)] : [];

        // These follow from the rates alone, so further replicates would repeat them.
        if (replicate == 1)
        {
            details.AddRange(reproduction.ToTable(flows.Settings.Beta), new Equilibria(flows, reproduction).ToTable(cancellation));
        }

        return new(run.Daily, [.. run.Outcomes(), .. reproduction.Outcomes()], details);
    }

    private ResultTable PeriodTable(SeirRun run) => new(
        "periods",
        ["period", "first_day", "days", "r0"],
        run.Spells.Select((spell, index) => (Cell[])
        [
            index + 1,
            spell.FirstDay ?? double.NaN,
            spell.Days,
            periodR0s[index],
        ]));
}
