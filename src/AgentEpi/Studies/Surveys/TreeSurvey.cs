using AgentEpi.Contacts.Graphs;
using AgentEpi.Files;
using AgentEpi.Results;

namespace AgentEpi.Studies.Surveys;

/// <summary>Writes the transmission tree of one run in a results folder.</summary>
internal static class TreeSurvey
{
    private const string InfectionsName = "infections.csv";

    private static readonly string[] FileNames =
        [TreeRecord.FileName, "cases.csv", "offspring.csv", "generation_intervals.csv", "reproduction.csv", "tree.graphml"];

    /// <param name="scenario">Null for the first.</param>
    public static TreeRecord Write(
        string results, string? scenario, int replicate, string output, RunOptions options, CancellationToken cancellation)
    {
        var manifest = Manifest.Read(results);
        scenario ??= manifest.Scenarios[0];
        Check(manifest, results, scenario, replicate);
        using var folder = new SurveyFolder(output, options.Force, FileNames);
        var tree = new TransmissionTree(
            Infections(Path.Combine(results, InfectionsName), scenario, replicate, manifest.Days, cancellation), manifest.Days);
        tree.Write(folder.Staged);
        var infections = tree.Transmitted.Count();
        var record = new TreeRecord
        {
            Command = options.Command,
            StudyHash = manifest.StudyHash,
            Scenario = scenario,
            Replicate = replicate,
            Days = manifest.Days,
            Infections = infections,
            Roots = tree.Cases.Count - infections,
            LastCompleteDay = tree.LastCompleteDay,
            CompleteCases = tree.Offspring.Count,
            MeanOffspring = tree.Offspring.Mean,
            MeanEarlyOffspring = tree.EarlyOffspring.Mean,
            MeanGenerationDays = tree.GenerationIntervals.Mean,
            Files = folder.Staged.Names(),
        };
        folder.Commit(record, cancellation);
        return record;
    }

    private static void Check(Manifest manifest, string results, string scenario, int replicate)
    {
        if (!manifest.Files.Contains(InfectionsName))
        {
            throw new Location(Path.GetFullPath(results))
                .Error($"these results have no {InfectionsName}. Run a study of agents with --infections.");
        }

        if (manifest.Sweep.Keys.FirstOrDefault() is { } swept)
        {
            throw new Location(Path.GetFullPath(results))
                .Error($"these results are of a sweep. Run one point of it, with --set {swept}=VALUE.");
        }

        if (!manifest.Scenarios.Contains(scenario))
        {
            throw new Location($"--scenario {scenario}")
                .Error($"the results have no such scenario. {Spelling.Suggest(scenario, manifest.Scenarios)}");
        }

        if (Numbers.RangeFault(replicate, 1, manifest.Replicates, whole: true) is { } fault)
        {
            throw new Location("--replicate").Error(fault);
        }
    }

    private static IEnumerable<TransmissionTree.Infection> Infections(
        string path, string scenario, int replicate, int days, CancellationToken cancellation)
    {
        string[] names = ["scenario", "replicate", "day", "person_id", "arrival_day", "infector_id", "infector_arrival_day", "place_id"];
        using var table = new InputFiles().Table(path, names);
        var columns = names.ToDictionary(name => name, table.Column);
        var (scenarios, replicates, lastDay) = (columns["scenario"], columns["replicate"], 0);
        while (table.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            if (table.Text(scenarios) != scenario || table.Integer(replicates) != replicate)
            {
                continue;
            }

            var day = table.Integer(columns["day"], 0, days - 1);
            lastDay = day >= lastDay ? day : throw table.At(columns["day"]).Error(
                "this run's days are out of order. Sort the rows by day; if the file holds several runs under one name, keep one.");
            yield return new(
                day, Person("person_id", "arrival_day"), Person("infector_id", "infector_arrival_day"), table.Cell(columns["place_id"]));
        }

        (string, int) Person(string id, string arrival) => (table.Text(columns[id]), table.Integer(columns[arrival], 0, lastDay));
    }
}
