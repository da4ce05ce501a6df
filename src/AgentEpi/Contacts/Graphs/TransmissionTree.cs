using AgentEpi.Files;

namespace AgentEpi.Contacts.Graphs;

/// <summary>
/// Who infected whom in one run. A case is one infection, so a person who is infected twice is two cases. An infector with no
/// earlier row is a first case, whose day of infection is unknown; first cases are in the tree but in none of its statistics.
/// </summary>
internal sealed class TransmissionTree
{
    private readonly List<Case> cases = [];
    private readonly Dictionary<(string Id, int ArrivalDay), Case> latest = [];
    private readonly int days;

    /// <param name="infections">One run's, in order of day.</param>
    /// <param name="days">The length of the run.</param>
    public TransmissionTree(IEnumerable<Infection> infections, int days)
    {
        this.days = days;
        foreach (var infection in infections)
        {
            var infector = latest.GetValueOrDefault(infection.Infector) ?? Add(new(cases.Count + 1, infection.Infector, null, null, ""));
            infector.Offspring++;
            Add(new(cases.Count + 1, infection.Person, infection.Day, infector, infection.PlaceId));
        }

        // An interval that just fits into the run may not be the longest there is, so a day to spare is asked for.
        var intervals = Intervals(Transmitted);
        LastCompleteDay = intervals.Count > 0 && days - 2 - intervals.Largest is >= 0 and var day ? day : null;
        (Offspring, GenerationIntervals) = (new(Transmitted.Where(IsComplete).Select(each => each.Offspring)),
            Intervals(Transmitted.Where(each => IsComplete(each.Infector!))));
    }

    public IReadOnlyList<Case> Cases => cases;

    /// <summary>All but the first cases.</summary>
    public IEnumerable<Case> Transmitted => cases.Where(each => each.Day is not null);

    /// <summary>The last day of infection whose cases were followed for longer than the longest generation interval seen.</summary>
    public int? LastCompleteDay { get; }

    /// <summary>The offspring of each complete case.</summary>
    public Histogram Offspring { get; }

    /// <summary>The same for those whom a first case infected. Over a whole epidemic the mean is near 1 whatever the disease.</summary>
    public Histogram EarlyOffspring => new(cases.Where(each => each.Generation == 1 && IsComplete(each)).Select(each => each.Offspring));

    /// <summary>The days from a complete case's infection to each of its offspring's.</summary>
    public Histogram GenerationIntervals { get; }

    public void Write(StagedFolder folder)
    {
        var allOffspring = new Histogram(Transmitted.Select(each => each.Offspring));
        Histogram.Write(folder.NewFile("offspring.csv"), "offspring", ("cases", allOffspring), ("complete_cases", Offspring));
        Histogram.Write(
            folder.NewFile("generation_intervals.csv"), "days", ("infections", Intervals(Transmitted)),
                ("from_complete_cases", GenerationIntervals));
        WriteReproduction(folder.NewFile("reproduction.csv"));
        WriteCases(folder.NewFile("cases.csv"));
        WriteGraph(folder.NewFile("tree.graphml"));
    }

    private static Histogram Intervals(IEnumerable<Case> infected) =>
        new(infected.Select(each => each.Day - each.Infector!.Day).OfType<int>());

    private static string Text(int? number) => Numbers.Format(number ?? double.NaN);

    private bool IsComplete(Case each) => each.Day <= LastCompleteDay;

    private Case Add(Case added)
    {
        cases.Add(added);
        return latest[added.Person] = added;
    }

    private void WriteReproduction(string path)
    {
        using var table = new TableWriter(path, "day", "cases", "offspring", "r", "days_followed", "complete");
        foreach (var cohort in Transmitted.GroupBy(each => each.Day!.Value))
        {
            var (count, offspring) = (cohort.Count(), cohort.Sum(each => each.Offspring));
            table.Cell(cohort.Key).Cell(count).Cell(offspring).Cell((double)offspring / count).Cell(days - 1 - cohort.Key)
                .Cell(IsComplete(cohort.First()) ? 1 : 0).EndRow();
        }
    }

    private void WriteCases(string path)
    {
        using var table =
            new TableWriter(path, "case", "person_id", "arrival_day", "day", "infector_case", "place_id", "generation", "offspring");
        foreach (var each in cases)
        {
            table.Cell(each.Number).Cell(each.Person.Id).Cell(each.Person.ArrivalDay).Cell(Text(each.Day)).Cell(Text(each.Infector?.Number))
                .Cell(each.PlaceId).Cell(each.Generation).Cell(each.Offspring).EndRow();
        }
    }

    private void WriteGraph(string path)
    {
        (string, string)[] attributes = [("person_id", "string"), ("arrival_day", "int"), ("day", "int"), ("generation", "int")];
        using var file = new GraphMLWriter(path, directed: true, attributes, [("place_id", "string")]);
        cases.ForEach(each =>
            file.Node(Text(each.Number), each.Person.Id, Text(each.Person.ArrivalDay), Text(each.Day), Text(each.Generation)));
        foreach (var each in Transmitted)
        {
            file.Edge(Text(each.Infector!.Number), Text(each.Number), each.PlaceId);
        }
    }

    /// <summary>A row of <c>infections.csv</c>. Successive transients share an id, and differ by the day on which they arrived.</summary>
    internal readonly record struct Infection(
        int Day, (string Id, int ArrivalDay) Person, (string Id, int ArrivalDay) Infector, string PlaceId);

    /// <param name="day">Null for a first case, as is <paramref name="infector"/>.</param>
    internal sealed class Case(int number, (string Id, int ArrivalDay) person, int? day, Case? infector, string placeId)
    {
        public int Number => number;

        public (string Id, int ArrivalDay) Person => person;

        public int? Day => day;

        public Case? Infector { get; } = infector;

        public string PlaceId => placeId;

        public int Generation { get; } = infector is null ? 0 : infector.Generation + 1;

        public int Offspring { get; set; }
    }
}
