using AgentEpi.Populations;
using AgentEpi.Results;

namespace AgentEpi.Cli.Display;

/// <summary>How the care residents of an agent study fared, beside the compartment model if that was run.</summary>
internal static class CareHomeAgentSummary
{
    public static void Show(StudyResults results, Terminal terminal)
    {
        if (results.Manifest.Sweep.Count > 0 || !results.Manifest.Files.Contains("care_homes.csv"))
        {
            return;
        }

        var means = new[] { (Model: "agents", Table: "summary"), (Model: "compartments", Table: "compartment_summary") }
            .SelectMany(source => results.Rows(source.Table).Where(row => row["group"] == People.CareResident)
            .Select(row => (source.Model, row)))
            .GroupBy(each => (Scenario: each.row["scenario"], each.Model), each => each.row)
            .OrderBy(rows => results.Scenarios.ToList().IndexOf(rows.Key.Scenario))
            .Select(rows => (rows.Key, Of: rows.ToDictionary(row => row["outcome"], row => row.Number("mean")))).ToList();
        var homes = results.Rows("care_homes").TakeWhile(row => row["replicate"] == "1" && row["scenario"] == results.Scenarios[0]).Count();
        (string Heading, string Outcome, string Format)[] events = homes == 1
            ? [("introduced", "introduction", "0%"), ("outbreak", "outbreak", "0%"),
                ("by staff", "outbreaks_from_staff", "0%"), ("by visitor", "outbreaks_from_visitors", "0%")]
            : [("homes reached", "homes_with_introduction", "0.0"), ("outbreaks", "homes_with_outbreak", "0.0"),
                ("by staff", "outbreaks_from_staff", "0.0"), ("by visitor", "outbreaks_from_visitors", "0.0")];
        (string Heading, string Outcome, string Format)[] counts =
            [("infected", "infections", "0.0"), ("hospital", "hospitalized", "0.0"), ("deaths", "deaths", "0.0")];
        var columns = events.Concat(counts)
            .Where(column => means.Exists(each => each.Of.ContainsKey(column.Outcome))).ToList();
        terminal.Table(
            $"Care residents of {(homes == 1 ? "one home" : $"{homes:N0} homes")}: means over replicates",
            ["scenario", "model", .. columns.Select(column => column.Heading)],
            means.Select(each => (string[])
            [
                each.Key.Scenario,
                each.Key.Model,
                .. columns.Select(column => each.Of.TryGetValue(column.Outcome, out var mean)
                    ? mean.ToString(column.Format, System.Globalization.CultureInfo.InvariantCulture)
                    : ""),
            ]),
            nameColumns: 2);
    }
}
