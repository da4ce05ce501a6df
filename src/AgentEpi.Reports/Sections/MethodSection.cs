using System.Text.Json.Nodes;

namespace AgentEpi.Reports.Sections;

/// <summary>The assumptions behind some results, and what it takes to repeat them.</summary>
internal static class MethodSection
{
    private static readonly string[] Facts =
        ["version", "model", "seed", "days", "replicates", "runs", "population", "scale", "study_hash"];

    public static Section Of(ResultFolder folder, string title, params IEnumerable<Block?> assumptions) => new(
        title,
        [
            .. assumptions,
            folder.Text("command") is { Length: > 0 } command ? new Command("To repeat it", command) : null,
            new Table(
                "The record",
                ["Item", "Value"],
                [.. Facts.Where(key => folder.Text(key).Length > 0).Select(key => (string[])[Capital(Plain(key)), folder.Text(key)])],
                NameColumns: 2),
            Settings("The files read", ["File", "SHA-256"], folder.Record["inputs"]) with { Folded = true },
        ]);

    public static IEnumerable<Block> Assumptions(RunResults run)
    {
        yield return new Bullets("What the model assumes", run.Manifest.Model == "agents"
            ?
            [
                "The people are synthetic. They follow their schedules, and change them only as the study says.",
                "Infection passes between people who share a room or a listed contact. There is none in transit or between rooms.",
                "Scenarios share their random draws, so a pair of runs differs only through what the scenario changes.",
            ]
            :
            [
                "People within a group are alike, and mix evenly.",
                "The time spent in each state is exponential: the chance of moving on is the same every day.",
                run.IsRandom ? "Events are drawn at random, in small steps of time."
                    : "Nothing is random, so an outbreak cannot die out by luck.",
            ]);
        if (run.Manifest.Study is JsonObject study)
        {
            yield return Settings("The scenarios", ["Scenario", "What it sets"], study["scenarios"], run.Manifest.Scenarios.Contains);
            yield return Settings("The study's settings", ["Key", "Value"], study, key => key is not ("scenarios" or "format" or "name"));
        }
    }

    private static Table Settings(string caption, string[] header, JsonNode? map, Func<string, bool>? keep = null) => new(
        caption,
        header,
        [.. (map as JsonObject ?? []).Where(entry => keep?.Invoke(entry.Key) != false)
            .Select(entry => (string[])[entry.Key, Bare(entry.Value)])],
        NameColumns: 2)
    { Folded = true };

    private static string Bare(JsonNode? node) => node switch
    {
        null or JsonObject { Count: 0 } => "nothing",
        JsonObject map => string.Join(", ", map.Select(entry => $"{entry.Key}: {Nested(entry.Value)}")),
        JsonArray list => string.Join(", ", list.Select(Nested)),
        _ => node.ToString(),
    };

    private static string Nested(JsonNode? node) => node switch
    {
        JsonObject { Count: 0 } => "{}",
        JsonObject => $"{{ {Bare(node)} }}",
        JsonArray => $"[{Bare(node)}]",
        _ => Bare(node),
    };
}
