using AgentEpi.Statistics;

namespace AgentEpi.Reports.Reading;

/// <summary>A daily count's median over replicates, and its 5th and 95th percentiles.</summary>
internal sealed class Bands
{
    /// <summary>Bounds the memory taken by <c>daily.csv</c>, of which one scenario is held at a time.</summary>
    public const int MostReplicates = 1000;

    public List<double> Median { get; } = [];

    public List<double> Low { get; } = [];

    public List<double> High { get; } = [];

    public static OrderedDictionary<(string Scenario, string Group, string Measure), Bands> Read(RunResults run)
    {
        OrderedDictionary<(string Scenario, string Group, string Measure), Bands> bands = [];
        foreach (var row in run.Rows("daily_summary"))
        {
            var key = (row["scenario"], row["group"], row["measure"]);
            bands.TryAdd(key, new());
            bands[key].Add(row.Number("median"), row.Number("q05"), row.Number("q95"));
        }

        // For each group, day and measure, the value in each replicate.
        OrderedDictionary<string, List<List<double>[]>> held = [];
        var (scenario, measures) = ((string?)null, Array.Empty<string>());
        foreach (var row in run.Rows("daily").Where(row => row.Number("replicate") <= MostReplicates))
        {
            if (row["scenario"] != scenario)
            {
                Summarize();
                (scenario, measures) = (row["scenario"], [.. row.Header.SkipWhile(name => name != "new_infections")]);
            }

            var days = held.TryGetValue(row["group"], out var known) ? known : held[row["group"]] = [];
            var day = (int)row.Number("day");
            while (days.Count <= day)
            {
                days.Add(Array.ConvertAll(measures, _ => new List<double>()));
            }

            for (var measure = 0; measure < measures.Length; measure++)
            {
                days[day][measure].Add(row.Number(measures[measure]));
            }
        }

        Summarize();
        return bands;

        void Summarize()
        {
            foreach (var (group, days) in held)
            {
                foreach (var (index, measure) in measures.Index())
                {
                    var band = bands[(scenario!, group, measure)] = new();
                    days.ForEach(day => band.Add(day[index]));
                }
            }

            held.Clear();
        }
    }

    private void Add(List<double> values)
    {
        values.Sort();
        if (Quantiles.Of([.. values]) is [_, var low, _, var median, _, var high, _])
        {
            Add(median, low, high);
        }
    }

    private void Add(double median, double low, double high)
    {
        Median.Add(median);
        Low.Add(low);
        High.Add(high);
    }
}
