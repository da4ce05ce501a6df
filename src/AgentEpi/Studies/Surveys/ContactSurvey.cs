using AgentEpi.Contacts;
using AgentEpi.Contacts.Export;
using AgentEpi.Contacts.Graphs;
using AgentEpi.Contacts.Mixing;
using AgentEpi.Files;

namespace AgentEpi.Studies.Surveys;

/// <summary>One day's contacts, counted first and written second, so that the user hears of a huge file before it is begun.</summary>
internal sealed class ContactSurvey
{
    private const string Remedy = "Narrow them with --who, --where or --scale.";

    private static readonly string[] FileNames =
    [
        ContactRecord.FileName, "mixing.csv", "mixing_by_place_type.csv", "mixing_by_selection.csv", "edges.csv", "edges.parquet",
        "degrees.csv", "components.csv", "path_lengths.csv", "contacts.graphml",
        "epihiper/contactNetwork.txt", "epihiper/personTraitDB.txt", "epihiper/person_ids.csv", "epihiper/place_ids.csv",
    ];

    private readonly ContactQuestion question;
    private readonly SurveyFolder folder;
    private readonly ScenarioDay day;
    private readonly Network network;
    private readonly Populations.Selector? inside;

    /// <summary>Counts the contacts, and refuses what would not fit in memory or on the disk.</summary>
    public ContactSurvey(ContactQuestion question, SurveyFolder folder, Workspace workspace)
    {
        (this.question, this.folder, day) = (question, folder, ScenarioDay.Of(question, workspace));
        var world = day.World;
        var who = question.Who is null ? null : world.People(question.Who);
        network = new(day.Contacts, day.Present is null ? who : who?.And(day.Present) ?? day.Present,
            question.Where is null ? null : world.Places(question.Where));
        var grouping = Grouping.Of(
            question.Grouping, world.Population, [ScenarioDay.Plain(world, question.Day)], () =>
                world.Places(question.Inside ?? Grouping.BigMuseums));
        inside = question.Inside ?? (grouping.Name == "museum" ? Grouping.BigMuseums : null);
        Mixing = new(
            network, grouping, inside is null ? null : world.Places(inside), workspace.Options.Threads, workspace.Stage("Counting"),
                workspace.Cancellation);
        if (question.Graph && Contacts > ContactGraph.MostContacts)
        {
            throw new Location("--graph").Error(
                $"there are {Contacts:N0} contacts, and a graph holds up to {ContactGraph.MostContacts:N0}. {Remedy}");
        }

        EdgeFiles = [.. Requested().Select(file => (file, file.EstimateBytes(Contacts, folder.Staged)))];
        var (needed, free) = (EdgeFiles.Sum(each => each.Bytes), new DriveInfo(folder.Staged.Folder).AvailableFreeSpace);
        if (needed > free)
        {
            throw new Location(folder.Staged.Folder).Error(
                $"{Contacts:N0} contacts need about {Size(needed)}, but the disk has {Size(free)} free. {Remedy}");
        }
    }

    public MixingCensus Mixing { get; }

    public long Contacts => Mixing.Overall.Total.Contacts;

    /// <summary>The lists of contacts that <see cref="Write"/> will make, with their estimated sizes.</summary>
    public IReadOnlyList<(EdgeFile File, double Bytes)> EdgeFiles { get; }

    public static SurveyFolder Claim(string path, bool force) => new(path, force, FileNames);

    public static string Size(double bytes) =>
        bytes >= 1e9 ? $"{bytes / 1e9:0.0} GB" : bytes >= 1e6 ? $"{bytes / 1e6:0.0} MB" : $"{Math.Ceiling(bytes / 1e3)} kB";

    public ContactRecord Write(Workspace workspace)
    {
        Mixing.Write(folder.Staged);
        foreach (var (file, _) in EdgeFiles)
        {
            file.Write(folder.Staged, workspace.Stage($"Writing {file.Name}"), workspace.Cancellation);
        }

        var graph = question.Graph ? WriteGraph(workspace) : null;
        var groups = Mixing.Grouping.Groups.Labels;
        var record = new ContactRecord
        {
            Command = workspace.Options.Command,
            Population = Path.GetFullPath(day.Path),
            Scale = day.Scale,
            Day = question.Day,
            Scenario = question.Study?.Scenarios[0],
            Closures = day.Closures,
            Grouping = Mixing.Grouping.Name,
            Who = question.Who?.ToString(),
            Where = question.Where?.ToString(),
            Inside = inside?.ToString(),
            People =
                new OrderedDictionary<string, int>(Mixing.Groups.Select(group => KeyValuePair.Create(groups[group], Mixing.People[group]))),
            Contacts = Contacts,
            Hours = Mixing.Overall.Total.Hours,
            Graph = graph,
            Warnings = workspace.Inputs.Warnings,
            Files = folder.Staged.Names(),
            Inputs = workspace.Inputs.Hashes,
        };
        folder.Commit(record, workspace.Cancellation);
        return record;
    }

    private GraphMeasures WriteGraph(Workspace workspace)
    {
        var progress = workspace.Stage("Graph");
        progress.Report(0);
        var graph = new ContactGraph(network, workspace.Cancellation);
        graph.Write(folder.Staged, Mixing.Grouping.Groups);
        progress.Report(1);
        return graph.Measures;
    }

    private IEnumerable<EdgeFile> Requested()
    {
        if (question.EdgeFormat is { } format)
        {
            yield return format == "parquet" ? new ParquetEdges(network) : new CsvEdges(network);
        }

        if (question.EpiHiper)
        {
            yield return new EpiHiperNetwork(network, Contacts);
        }
    }
}
