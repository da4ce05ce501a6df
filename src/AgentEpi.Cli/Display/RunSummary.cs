using AgentEpi.Results;

namespace AgentEpi.Cli.Display;

/// <summary>The closing table of a run: each scenario's main outcomes, as means over its replicates.</summary>
internal static class RunSummary
{
    public static void Show(StudyResults results, Terminal terminal)
    {
        // Transients come and go, so an attack rate over everyone would not compare between scenarios with and without them.
        var group = results.Groups.Contains("resident") ? "resident" : Outcome.Everyone;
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

    private static string Count(double mean) => mean < 100 ? $"{mean:0.0#}" : $"{mean:N0}";
}
