using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;

namespace AgentEpi.Contacts;

/// <summary>A way to divide people into groups that do not overlap: a column of theirs, or one of the built-in ways.</summary>
/// <param name="Groups">Each person's group. No group is empty.</param>
internal sealed record Grouping(string Name, CodedColumn Groups)
{
    /// <summary>The most groups, since a matrix has their square.</summary>
    public const int MostGroups = 4000;

    private const int OldestBand = 85;

    public static IReadOnlyList<string> BuiltIn { get; } = ["homogeneous", "kind", "exposure", "museum", "age"];

    /// <summary>The places that <c>museum</c> looks at unless others are given.</summary>
    public static Selector BigMuseums { get; } = Selector.Read(YamlReader.Read("{ tag: big-museum }", "the museum grouping"));

    /// <param name="name">A built-in grouping, <c>age:N</c> for bands of N years (<c>age</c> has 5), or a column.</param>
    /// <param name="days">The days on which meetings and visits count, with no intervention in force.</param>
    /// <param name="museums">The places whose visitors <c>museum</c> sets apart. Called only for that grouping.</param>
    public static Grouping Of(Setting name, Population population, IReadOnlyList<ContactDay> days, Func<BitSet> museums)
    {
        var people = population.People;
        var key = Spelling.Header(name.Text());
        var groups = key.Split(':') switch
        {
            ["homogeneous"] => CodedColumn.Repeat("all", people.Count),
            ["exposure"] => Exposure(population, days, museums: null),
            ["museum"] => Exposure(population, days, museums() is var places && places.Count() > 0
                ? places
                : throw name.Error("the grouping \"museum\" needs places to tell visitors by, but its selection matches none.")),
            ["age"] => AgeBands(ColumnOf(name, "age", people), 5),
            ["age", var years] => AgeBands(ColumnOf(name, "age", people), Setting.Of(name.Location, years).Integer(1, 100)),
            _ => ColumnOf(name, key, people).Coded(),
        };
        groups = WithoutEmpty(groups);
        return groups.Labels.Count <= MostGroups
            ? new(key, groups)
            : throw name.Error($"\"{key}\" makes {groups.Labels.Count:N0} groups, and the limit is {MostGroups:N0}.");
    }

    /// <summary>Drops the labels that nobody has, and gives blank cells a name.</summary>
    public static CodedColumn WithoutEmpty(CodedColumn groups)
    {
        var codes = new int[groups.Labels.Count];
        for (var person = 0; person < groups.Count; person++)
        {
            codes[groups.Code(person)] = 1;
        }

        List<string> labels = [];
        foreach (var code in Enumerable.Range(0, codes.Length).Where(code => codes[code] > 0))
        {
            codes[code] = labels.Count;
            labels.Add(groups.Labels[code] is "" ? "(blank)" : groups.Labels[code]);
        }

        return new([.. labels], groups.Count, person => codes[groups.Code(person)]);
    }

    private static Column ColumnOf(Setting name, string column, People people) => people.Table[column]
        ?? throw name.Error(
            $"the people have no column \"{column}\". {Spelling.Suggest(column, people.Table.Columns.Keys.Union(BuiltIn).Except([column]))}");

    private static CodedColumn AgeBands(Column ages, int years)
    {
        var last = (OldestBand + years - 1) / years;
        string[] labels = [.. Enumerable.Range(0, last)
            .Select(band => years == 1 ? $"{band}" : $"{band * years} to {((band + 1) * years) - 1}"), $"{last * years}+", ""];
        return new(labels, ages.Count, person => ages.Number(person) is >= 0 and var age ? (int)Math.Min(last, age / years) : last + 1);
    }

    /// <summary>
    /// The groups of Parikh et al. (2013), table 28: residents who meet only residents (rr) or transients too (rt), and transients who
    /// meet only transients (tt) or residents too (tr). With museums, + marks their visitors and - the others.
    /// </summary>
    private static CodedColumn Exposure(Population population, IReadOnlyList<ContactDay> days, BitSet? museums)
    {
        var transients = population.People.Kinds.WhereText(kind => kind != People.Resident);
        var (mixes, visits, walker) = (new BitSet(population.PersonCount), new BitSet(population.PersonCount), new ContactWalker());
        foreach (var day in days)
        {
            foreach (var transient in transients.Rows())
            {
                foreach (var contact in walker.Of(transient, day))
                {
                    if (!transients[contact.Other])
                    {
                        mixes[transient] = mixes[contact.Other] = true;
                    }
                }
            }

            for (var room = 0; museums is not null && room < population.Rooms.Count; room++)
            {
                var starts = day.Planned.ByRoom.Starts;
                for (var entry = starts[room]; museums[population.Rooms.PlaceOf[room]] && entry < starts[room + 1]; entry++)
                {
                    visits[day.Planned.Entries[entry].Person] |= day.Whereabouts.IsToday(day.Planned.PatternOf(entry));
                }
            }
        }

        string[] names = ["rr", "rt", "tt", "tr"];
        int Code(int person) => (transients[person] ? 2 : 0) + (mixes[person] ? 1 : 0);
        return museums is null
            ? new(names, population.PersonCount, Code)
            : new([.. names.SelectMany(each => (string[])[each + "-", each + "+"])], population.PersonCount, person =>
                (2 * Code(person)) + (visits[person] ? 1 : 0));
    }
}
