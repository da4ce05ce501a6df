using AgentEpi.Compartments;
using AgentEpi.Results;

namespace AgentEpi.Tests.Compartments.CareHomes;

/// <summary>The figures of docs/validation-care-homes.md. All read outside data, and the explicit ones take minutes.</summary>
public sealed class CareHomeValidation(ITestOutputHelper output)
{
    [Fact]
    public void Equations_match_the_reference_solutions()
    {
        List<(string Kind, double Error)> errors = [];
        foreach (var rows in ReferenceCase.Rows("ode").GroupBy(row => row["case"]))
        {
            var model = ReferenceCase.Model(rows.First(), "ode");
            var (run, course) = (model.Run(), new OdeSolution(model.Flows.Table, model.Flows.Forces));
            foreach (var row in rows.OrderBy(row => row.Number("time")))
            {
                var (name, expected) = (row["outcome"], row.Number("value"));
                course.AdvanceTo(row["time"] == "" ? course.Time : row.Number("time"));
                errors.Add(name switch
                {
                    "r0_ngm" or "r0_ngm_without_VC" => ("R0", Math.Abs(model.R0 - expected) / (1 + expected)),
                    "peak_I_R" => ("peak", Math.Abs(ReferenceCase.Read(run, name) - expected)),
                    "peak_time" => ("peak time", Math.Abs(ReferenceCase.Read(run, name) - expected)),
                    _ => ("state", Math.Abs(ReferenceCase.Read(model.Flows, course, name) - expected) / (1 + expected)),
                });
            }
        }

        Assert.Multiple(
            [.. new (string Kind, double Limit)[] { ("state", 1e-6), ("R0", 1e-6), ("peak", 1e-3), ("peak time", 0.05) }.Select(each =>
            AtMost($"ODE {each.Kind}, worst error", errors.Where(error => error.Kind == each.Kind).Max(error => error.Error),
                each.Limit))]);
    }

    [Fact(Explicit = true)]
    public void Poisson_runs_match_the_reference_runs()
    {
        var scores = (
            from rows in ReferenceCase.Rows("stochastic").GroupBy(row => row["case"])
            let runs = ReferenceCase.Model(rows.First(), "poisson").Repeat(400)
            from row in rows
            let ours = Runs.MeanAndError(runs.Select(run => ReferenceCase.Read(run, row["outcome"])))
            select (Name: $"{row["case"]} {row["method"]} {row["outcome"]}",
                Share: Math.Abs(ours.Mean - row.Number("mean")) / ((4 * double.Hypot(ours.Error, row.Number("se"))) + 0.01))).ToList();

        var worst = scores.MaxBy(score => score.Share);
        AtMost($"Poisson, worst of {scores.Count} errors over its allowance ({worst.Name})", worst.Share, 1)();
    }

    [Fact(Explicit = true)]
    public void Influenza_study_reproduces_the_2008_tables()
    {
        List<double> errors = [];
        foreach (var cell in ReferenceCase.Rows("2008-published")
            .GroupBy(row => (Table: row["table"], Plan: row["plan"], Label: row["r0"])))
        {
            var (table, plan, label) = cell.Key;
            var runs = Homes.Model("influenza", plan, $"r0_label={label}", $"asymptomatic_precautions={table == "S2"}").Repeat(1000);
            foreach (var row in cell.Where(row => row["outcome"] != "p_outbreak_given_intro"))
            {
                var ours = runs.Average(run => ReferenceCase.Read(run, row["outcome"]));
                errors.Add(Math.Abs(ours - row.Number("mean")));
                output.WriteLine($"  {table} {plan} {label} {row["outcome"]}: {ours:0.000}, published {row["mean"]}");
            }
        }

        Assert.Equal(96, errors.Count);
        output.WriteLine($"2008, worst error: {errors.Max():0.000}");
        Assert.Multiple(
            AtMost("2008, errors over 0.15", errors.Count(error => error > 0.15), 2), AtMost("2008, mean error", errors.Average(), 0.035));
    }

    [Fact(Explicit = true)]
    public void Covid_study_reproduces_the_2020_tables_and_peaks()
    {
        var rows = ReferenceCase.Rows("2020-published");
        var cells = rows.Select(CellOf).Distinct().ToDictionary(cell => cell, cell =>
        {
            var runs = Homes.Model("covid", cell.Plan, $"r0_label={cell.Label}", $"isolation={cell.Isolation}").Repeat(100);
            var curves = runs.ConvertAll(run => run.Series("symptomatic", "care-resident"));
            var peak = Enumerable.Range(0, 200).Select(day => curves.Average(curve => curve[day])).Index().MaxBy(day => day.Item);
            var means = rows.Select(row => row["outcome"]).Distinct()
                .ToDictionary(name => name, name => runs.Average(run => ReferenceCase.Read(run, name)));
            return (Means: means, Peak: peak.Item, PeakDay: peak.Index);
        });

        List<Action> checks = [];
        foreach (var column in rows.Where(row => !IsMisprint(row)).GroupBy(row => (Table: row["table"], Outcome: row["outcome"])))
        {
            var (table, outcome) = column.Key;
            var error = column.Average(row => Math.Abs(cells[CellOf(row)].Means[outcome] - row.Number("mean")));
            checks.Add(AtMost($"2020 Table {table} {outcome}, mean error of {column.Count()}", error,
                outcome != "epidemic_size" ? 1.2 : table is "2" or "3" ? 1 : 2.5));
        }

        (string Plan, double Isolation, double Reduction, double Delay, double Limit)[] peaks =
            [("category-1-2", 0, 3.2, 3.6, 1.5), ("category-3-4", 0, 4.0, 4.8, 1.5), ("category-5", 0, 4.3, 9.7, 1.5),
                ("category-5", 0.9, 52.9, 32.6, 3)];
        foreach (var (plan, isolation, reduction, delay, limit) in peaks)
        {
            var pairs = cells.Where(cell => cell.Key.Plan == "baseline")
                .Select(cell => (Before: cell.Value, After: cells[(plan, isolation, cell.Key.Label)])).ToList();
            var (lower, later) = (pairs.Average(pair => pair.Before.Peak - pair.After.Peak),
                pairs.Average(pair => pair.After.PeakDay - pair.Before.PeakDay));
            checks.Add(AtMost($"2020 {plan} at {isolation}: peak {lower:0.0} lower, error", Math.Abs(lower - reduction), limit));
            checks.Add(AtMost($"2020 {plan} at {isolation}: peak {later:0.0} days later, error", Math.Abs(later - delay), limit));
        }

        Assert.Multiple([.. checks]);

        static (string Plan, double Isolation, double Label) CellOf(ResultRow row) =>
            (row["plan"], row["plan"] == "baseline" ? 0 : row.Number("isolation"), row.Number("r0"));

        static bool IsMisprint(ResultRow row) =>
            (row["table"], CellOf(row)) is ("2", ("category-1-2", 0, 4)) or ("5", ("category-5", 0.74, 2));
    }

    /// <summary>Prints a figure now, and returns its check, so that one miss does not hide the other figures.</summary>
    private Action AtMost(string measure, double figure, double limit)
    {
        output.WriteLine($"{measure}: {figure:G3} (at most {limit})");
        return () => Assert.True(figure <= limit, $"{measure} is {figure}, over {limit}.");
    }
}
