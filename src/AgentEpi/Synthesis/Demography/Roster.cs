using AgentEpi.Files;
using AgentEpi.Populations.Attributes;
using AgentEpi.Synthesis.Geography;

namespace AgentEpi.Synthesis.Demography;

/// <summary>Everyone made so far, household by household: first the residents, in order of zone, and then the transients.</summary>
internal sealed class Roster(int expectedPeople)
{
    public static IReadOnlyList<string> MaritalLabels { get; } = ["unmarried", "married", "divorced-or-widowed"];

    public List<Person> People { get; } = new(expectedPeople);

    public List<Household> Households { get; } = new(expectedPeople / 2);

    /// <summary>For each resident, the person of the census sample whom they copy. Empty without one.</summary>
    public List<int> Originals { get; } = [];

    public int Residents { get; private set; }

    /// <summary>The number of residents' households.</summary>
    public int Homes { get; private set; }

    /// <summary>Adds a household, and fills in where it starts, its size, and its members' link to it.</summary>
    public void Add(Household household, ReadOnlySpan<Person> members)
    {
        Households.Add(household with { First = People.Count, Size = members.Length });
        foreach (var member in members)
        {
            People.Add(member with { Household = Households.Count - 1 });
        }

        if (household.Kind == 0)
        {
            (Residents, Homes) = (People.Count, Households.Count);
        }
    }

    public Household HouseholdOf(int person) => Households[People[person].Household];

    public int[] ResidentsByZone(int zones)
    {
        var residents = new int[zones];
        foreach (var household in Households.Take(Homes))
        {
            residents[household.Zone] += household.Size;
        }

        return residents;
    }

    /// <summary>The distinct incomes in rising order, and each household's index among them.</summary>
    public (int[] Levels, List<int> OfHousehold) IncomeLevels()
    {
        var levels = Households.Select(household => household.Income).Distinct().Order().ToArray();
        var indexOf = levels.Index().ToDictionary(level => level.Item, level => level.Index);
        return (levels, Households.ConvertAll(household => indexOf[household.Income]));
    }

    public AttributeTable ToTable(Region region, IReadOnlyList<string> occupations, IReadOnlyList<TransientKind> transients)
    {
        var count = People.Count;
        var (incomes, incomeCodes) = IncomeLevels();
        var incomeLabels = incomes.Select(income => income == Household.UnknownIncome ? "" : Numbers.Format(income));
        var stays = CodedColumn.Of(transients.Select(kind => Numbers.Format(kind.MeanStayDays)).Prepend(""));
        var kinds = Coded([Populations.People.Resident, .. transients.Select(kind => kind.Name)], person => HouseholdOf(person).Kind);
        return new AttributeTable(count)
            .Set("person_id", new IdColumn([], "", count))
            .Set("household_id", new NumberColumn<int>([.. People.Select(person => person.Household + 1)]))
            .Set("kind", kinds)
            .Set("age", Coded(Enumerable.Range(0, Person.OldestAge + 1).Select(age => Numbers.Format(age)), person => People[person].Age))
            .Set("sex", Coded(["male", "female"], person => People[person].IsFemale ? 1 : 0))
            .Set("zone", Coded([.. region.Zones.Select(zone => zone.Id), ""], person => person < Residents
                ? HouseholdOf(person).Zone
                : region.Zones.Count))
            .Set("mean_stay_days", Coded(stays.Labels, person => stays.Code(kinds.Code(person))))
            .Set("marital_status", Coded([.. MaritalLabels, ""], person => (int)People[person].MaritalStatus))
            .Set("income", Coded(incomeLabels, person => incomeCodes[People[person].Household]))
            .Set("employment", Coded(["not-employed", "employed"], person => People[person].Occupation > 0 ? 1 : 0))
            .Set("occupation", Coded(["", .. occupations], person => People[person].Occupation));

        // Labels that nobody has are dropped, or results would list a kind with no people.
        CodedColumn Coded(IEnumerable<string> labels, Func<int, int> codeOf)
        {
            string[] texts = [.. labels];
            var used = new bool[texts.Length];
            var all = new CodedColumn(texts, count, person =>
            {
                var code = codeOf(person);
                used[code] = true;
                return code;
            });
            var next = 0;
            var codes = Array.ConvertAll(used, isUsed => isUsed ? next++ : -1);
            return next == used.Length
                ? all
                : new([.. all.Labels.Where((_, code) => used[code])], count, person => codes[all.Code(person)]);
        }
    }
}
