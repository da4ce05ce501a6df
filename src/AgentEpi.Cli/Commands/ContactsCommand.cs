using System.CommandLine;
using AgentEpi.Cli.Display;
using AgentEpi.Contacts.Mixing;
using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Studies;
using AgentEpi.Studies.Surveys;

namespace AgentEpi.Cli.Commands;

/// <summary><c>agentepi contacts</c></summary>
internal sealed class ContactsCommand : ICommand
{
    private const int MostGroupsShown = 30;

    private readonly Argument<string?> source = new("population")
    {
        Description = "A recipe, plain tables or a generated population. The default is that of --study.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> output = Flags.Out("The folder for the tables.", required: true);
    private readonly Option<double?> day =
        Flags.Number("--day", "D", "The day, from 0, a Monday. The default is 0.", 0, Limits.Days, whole: true);
    private readonly Option<string> by =
        Text("--by", "GROUPING", "A column of the people, or age, age:N, exposure, museum or homogeneous. The default is kind.");
    private readonly Option<string> who = Text("--who", "SELECTOR", "Keep only contacts in which both people match.");
    private readonly Option<string> where = Text("--where", "SELECTOR", "Keep only contacts at these places.");
    private readonly Option<string> inside =
        Text("--inside", "SELECTOR", "Also write the matrices inside and outside these places; --by museum uses them.");
    private readonly Option<bool> edges = new("--edges") { Description = "Also list every contact." };
    private readonly Option<string> format = Text("--format", "csv|parquet", "The format of --edges. The default is csv.");
    private readonly Option<bool> graph =
        new("--graph") { Description = "Also write degrees, components, clustering, path lengths and GraphML." };
    private readonly Option<bool> epiHiper = new("--epihiper") { Description = "Also write the network in EpiHiper's format." };
    private readonly Option<string> study = Text("--study", "FILE", "Apply a scenario of this study: its closures and its \"without\".");
    private readonly Option<string> scenario = Text("--scenario", "NAME", "The scenario of --study. The default is its first.");
    private readonly Option<bool> triggered = new("--triggered") { Description = "Put in force the closures that wait for a trigger." };
    private readonly Option<double?> scale = Flags.Scale();
    private readonly Option<double?> threads =
        Flags.Number("--threads", "T", "Count on T threads. The default is all. Results do not depend on it.", 1, 4096, whole: true);
    private readonly Option<bool> force = new("--force") { Description = "Replace earlier contacts in the output folder." };
    private readonly Terminal terminal;

    public ContactsCommand(Terminal terminal)
    {
        this.terminal = terminal;
        Definition = new Command("contacts", "Count one day's contacts: mixing matrices, edges and graph measures.")
        {
            source, output, day, by, who, where, inside, edges, format, graph, epiHiper, study, scenario, triggered, scale, threads, force,
        };
    }

    public Command Definition { get; }

    public IReadOnlyList<string> Examples { get; } =
    [
        "contacts populations/washington-dc --scale 0.05 --by age --out by-age",
        "contacts populations/washington-dc --scale 0.05 --where 'type: school' --edges --graph --out schools",
        "contacts --study config/quickstart.yaml --scenario museums-closed --triggered --by museum --out closed",
    ];

    public void Execute(ParseResult parsed, CancellationToken cancellation) =>
        ReportCommand.Conclude(Survey(parsed, cancellation), terminal, cancellation);

    /// <summary>Returns the output folder, with its claim given up.</summary>
    private string Survey(ParseResult parsed, CancellationToken cancellation)
    {
        var question = Question(parsed);
        var inputs = question.Study?.Inputs ?? new InputFiles();
        Workspace Under(IProgress<StudyProgress> progress) => new(
            inputs,
            new RunOptions
            {
                Threads = (int?)parsed.GetValue(threads) ?? Environment.ProcessorCount,
                Progress = progress,
                Command =
                Flags.CommandLine(parsed)
            },
            cancellation);

        using var folder = ContactSurvey.Claim(parsed.GetRequiredValue(output), parsed.GetValue(force));
        var survey = terminal.WithProgress(inputs, progress => new ContactSurvey(question, folder, Under(progress)));
        foreach (var (file, bytes) in survey.EdgeFiles)
        {
            terminal.Say($"{file.Name} will have {survey.Contacts * file.RowsPerContact:N0} rows, about {ContactSurvey.Size(bytes)}.");
        }

        // The warnings have been shown once already.
        var record = terminal.WithProgress(new InputFiles(), progress => survey.Write(Under(progress)));
        Show(record, survey.Mixing);
        terminal.Say($"The tables are in {Location.Shorten(folder.Staged.Folder)}");
        return folder.Staged.Folder;
    }

    private static Option<string> Text(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    private ContactQuestion Question(ParseResult parsed)
    {
        Setting? Given(Option<string> flag) => parsed.GetValue(flag) is not { } text ? null
            : text.Trim().Length > 0 ? Setting.Of(new Location(flag.Name), text)
            : throw new Location(flag.Name).Error("the value is empty.");

        Selector? Selection(Option<string> flag) => Given(flag) is not { } text ? null
            : YamlReader.Read(text.Text(), flag.Name) is { IsMap: true } map ? Selector.Read(map)
            : throw text.Error(
                $"\"{text.Text()}\" is not a selector. Write a column, a colon, a space and a value, such as 'type: school'.");

        foreach (var (flag, needed) in ((Option, Option)[])[(format, edges), (scenario, study), (triggered, study)])
        {
            if (parsed.GetResult(flag) is { Implicit: false } && parsed.GetResult(needed) is not { Implicit: false })
            {
                throw new Location(flag.Name).Error($"this flag needs {needed.Name}.");
            }
        }

        var question = new ContactQuestion
        {
            Population =
                parsed.GetValue(source) is "" ? throw new InputException("The population's path is empty.") : parsed.GetValue(source),
            Scale = parsed.GetValue(scale),
            Study = Given(study) is { } file ? Study.Load(
                file.Text(), new() { Scenarios = Given(scenario) is { } name ? [name.Text()] : [] }) : null,
            Triggered = parsed.GetValue(triggered),
            Day = (int?)parsed.GetValue(day) ?? 0,
            Who = Selection(who),
            Where = Selection(where),
            Inside = Selection(inside),
            EdgeFormat = parsed.GetValue(edges) ? Given(format)?.Keyword("csv", "parquet") ?? "csv" : null,
            EpiHiper = parsed.GetValue(epiHiper),
            Graph = parsed.GetValue(graph),
        };
        return question with { Grouping = Given(by) ?? question.Grouping };
    }

    private void Show(ContactRecord record, MixingCensus mixing)
    {
        IEnumerable<string> PerPerson(int group, MixingMatrix matrix)
        {
            var total = mixing.Groups.Aggregate(default(ContactTotal), (sum, other) => sum + matrix[group, other]);
            return [$"{(double)total.Contacts / mixing.People[group]:N1}", $"{total.Hours / mixing.People[group]:N1}"];
        }

        var split = record.Inside is not null;
        terminal.Table(
            $"Day {record.Day}{(record.Scenario is null ? "" : $" of {record.Scenario}")}: {record.Contacts:N0} contacts. For each person:",
            [record.Grouping, "people", "contacts", "contact-hours", .. split ? (string[])["contacts inside", "contact-hours inside"] : []],
            mixing.Groups.Take(MostGroupsShown).Select(group => (string[])
            [
                mixing.Grouping.Groups.Labels[group], $"{mixing.People[group]:N0}",
                .. PerPerson(group, mixing.Overall), .. split ? PerPerson(group, mixing.Inside) : [],
            ]));
        if (record.People.Count > MostGroupsShown)
        {
            terminal.Print($"mixing.csv has {record.People.Count - MostGroupsShown:N0} more groups.");
        }

        if (record.Graph is { } measures)
        {
            terminal.Table("Graph", ["measure", "value"],
            [
                ["people", $"{measures.People:N0}"], ["pairs", $"{measures.Pairs:N0}"], ["mean degree", $"{measures.MeanDegree:N1}"],
                ["components", $"{measures.Components:N0}"], ["people in the largest", $"{measures.LargestComponent:N0}"],
                ["mean clustering", $"{measures.MeanClustering:0.000}"], ["transitivity", $"{measures.Transitivity:0.000}"],
                [$"mean path length from {measures.PathSources} people", $"{measures.MeanPathLength:0.00}"],
            ]);
        }
    }
}
