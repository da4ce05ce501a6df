using AgentEpi.Compartments.CareHomes;
using AgentEpi.Results;

namespace AgentEpi.Cli.Display;

/// <summary>The closing table of a run: each scenario's main outcomes, as means over its replicates.</summary>
internal static class RunSummary
{
    public static void Show(StudyResults results, Terminal terminal)
    {
        if (results.Manifest.Model == "care-home")
        {
            CareHomeSummary.Show(results, terminal);
        }
        else if (results.Manifest.Sweep.Count > 0)
        {
            SweepSummary.Show(results, terminal);
        }
        else if (results.Manifest.Model == "seir")
        {
            ShowSeir(results, terminal);
        }
        else
        {
            ShowCommon(results, terminal);
        }
    }

    /// <summary>
    /// Transients come and go, so an attack rate over everyone would not compare between scenarios with and without them.
    /// </summary>
    public static string MainGroup(StudyResults results) =>
        results.Manifest.Model == "care-home" ? CareHomeRun.Residents
        : results.Groups.Contains("resident") ? "resident" : Outcome.Everyone;

    private static void ShowCommon(StudyResults results, Terminal terminal)
    {
        var group = MainGroup(results);
        var replicates = results.Manifest.Replicates;
        terminal.Table(
            $"{results.Manifest.Name}: group \"{group}\", {(replicates == 1 ? "1 replicate" : $"means of {replicates:N0} replicates")}",
            ["scenario", "attack rate", "lowest to highest", "infections", "infectious at peak", "peak day"],
            results.Scenarios.Select(scenario =>
            {
                IReadOnlyList<double> Of(string outcome) => results.Outcome(scenario, group, outcome);

                return (string[])
                [
                    scenario,
                    $"{100 * Of("attack_rate").Average():0.0}%",
                    $"{100 * Of("attack_rate").Min():0.0} to {100 * Of("attack_rate").Max():0.0}%",
                    Count(Of("infections").Average()),
                    Count(Of("peak_infectious").Average()),
                    $"{Of("peak_day").Average():0.0}",
                ];
            }));
    }

    private static void ShowSeir(StudyResults results, Terminal terminal)
    {
        double Mean(string scenario, string outcome) => results.Outcome(scenario, Outcome.Everyone, outcome).Average();

        var manifest = results.Manifest;
        List<(string Heading, Func<string, string> Cell)> columns = [("scenario", scenario => scenario), Number("R0", "r0")];
        if (results.Scenarios.Any(scenario => Mean(scenario, "r0_transient") + Mean(scenario, "transient_attack_rate") > 0))
        {
            columns.AddRange(Share("residents infected", "resident_attack_rate"), Share("transients infected", "transient_attack_rate"));
        }
        else
        {
            columns.Add(Share("attack rate", "attack_rate"));
        }

        columns.Add(("infections", scenario => Count(Mean(scenario, "infections"))));
        columns.Add(("infectious at peak", scenario => Count(Mean(scenario, "peak_infectious"))));
        columns.Add(("peak day", scenario => $"{Mean(scenario, "peak_day"):0.#}"));
        terminal.Table(
            $"{manifest.Name}: all groups over {manifest.Days:N0} days"
            + (manifest.Replicates == 1 ? "" : $", means of {manifest.Replicates:N0} replicates"),
            [.. columns.Select(column => column.Heading)],
            results.Scenarios.Select(scenario => columns.ConvertAll(column => column.Cell(scenario))));

        if (manifest.Files.Contains("periods.csv"))
        {
            terminal.Print("R0 is that outside any period. periods.csv has each period's days and its own R0.");
        }

        var growing = results.Scenarios.Where(
            scenario => results.Outcome(scenario, Outcome.Everyone, "peak_day").Contains(manifest.Days - 1));
        if (growing.ToList() is { Count: > 0 } unfinished)
        {
            terminal.Print(
                $"Still at its highest on the last day: {string.Join(", ", unfinished)}. Raise \"days\" to see the whole epidemic.");
        }

        (string, Func<string, string>) Number(string heading, string outcome) => (heading, scenario => $"{Mean(scenario, outcome):0.000}");

        (string, Func<string, string>) Share(string heading, string outcome) =>
            (heading, scenario => $"{100 * Mean(scenario, outcome):0.0}%");
    }

    private static string Count(double mean) => mean < 100 ? $"{mean:0.0#}" : $"{mean:N0}";
}
