using AgentEpi.Populations;
using AgentEpi.Results;

namespace AgentEpi.Agents;

/// <summary>
/// Follows one run's chains of infection inside each care home back to the person who carried them through its door.
/// Someone who was infected anywhere else, another care home included, starts a new chain.
/// </summary>
internal sealed class CareTally(AgentModel model)
{
    private const string Other = "other";

    private static readonly string[] Columns =
    [
        "care_home", "residents", "infected", "introduction", "outbreak", "first_day", "brought_in_by", "carrier_id", "chains",
        "from_staff", "from_visitors", "from_others",
    ];

    private readonly Population population = model.World.Population;
    private readonly CareHomeIndex homes = CareHomeIndex.Of(model.World);
    private readonly Dictionary<int, (int Place, int Carrier)> caughtInside = [];
    private readonly Dictionary<int, (int Day, int Carrier)> firstInfections = [];

    public static IReadOnlyList<string> OutcomeNames { get; } =
        ["introduction", "outbreak", "homes_with_introduction", "homes_with_outbreak", "outbreaks_from_staff", "outbreaks_from_visitors"];

    public void Count(ReadOnlySpan<Exposure> infections, int day)
    {
        foreach (var (person, infector, place, _) in homes.Residents.Count > 0 ? infections : [])
        {
            var isInside = place >= 0 && homes.IsHome[place];
            var carrier = isInside && caughtInside.TryGetValue(infector, out var chain) && chain.Place == place ? chain.Carrier : infector;
            if (isInside)
            {
                caughtInside[person] = (place, carrier);
            }
            else
            {
                caughtInside.Remove(person);
            }

            if (homes.Lives.TryGetValue(person, out var home))
            {
                firstInfections.TryAdd(person, (day, place == home ? carrier : person));
            }
        }
    }

    /// <summary>Nothing for a population without care residents.</summary>
    public (IEnumerable<Outcome> Outcomes, ResultTable? Table) Finish(Health health)
    {
        var all = homes.Residents.Select(home => Describe(home.Key, [.. home.Where(person => model.Present[person])], health)).ToList();
        if (all.Count == 0)
        {
            return ([], null);
        }

        var (introduced, outbreaks) = (all.Count(home => home.Infected > 0), all.FindAll(home => home.IsOutbreak));
        int[] values =
        [
            Math.Min(1, introduced), Math.Min(1, outbreaks.Count), introduced, outbreaks.Count,
            outbreaks.Count(home => home.BroughtInBy == People.CareStaff), outbreaks.Count(home => home.BroughtInBy == People.CareVisitor),
        ];
        return (
            OutcomeNames.Zip(values, (name, value) => new Outcome(People.CareResident, name, value)),
            new("care_homes", Columns, all.Select(home => home.Row)));
    }

    private string RoleOf(int person) => population.People.Table["role"]!.Text(person) is { Length: > 0 } role ? role : Other;

    /// <summary>The outbreak is put down to the chain that reached the most residents, and of equal ones to the earliest.</summary>
    private (int Infected, bool IsOutbreak, string BroughtInBy, Cell[] Row) Describe(int place, List<int> residents, Health health)
    {
        // A resident who has been ill, but whom nobody infected, was among the first cases.
        var cases = residents.Where(person => firstInfections.ContainsKey(person) || health[person].Steps > 0)
            .Select(person => firstInfections.GetValueOrDefault(person, (Day: 0, Carrier: person))).OrderBy(each => each.Day).ToList();
        var chains = cases.CountBy(each => each.Carrier).OrderByDescending(chain => chain.Value).ToList();
        var (role, carrier) = chains is [var largest, ..] ? (RoleOf(largest.Key), population.People.Ids.Text(largest.Key)) : ("", "");
        var (fromStaff, fromVisitors) = (From(People.CareStaff), From(People.CareVisitor));
        var isOutbreak = cases.Count >= model.Settings.OutbreakSize;
        var name = population.Places.Table[People.CareHomeColumn]?.Text(place) is { Length: > 0 } given
            ? given
            : population.Places.Ids.Text(place);
        return (cases.Count, isOutbreak, role,
        [
            name, residents.Count, cases.Count, Math.Min(1, cases.Count), isOutbreak ? 1 : 0, cases.Count > 0 ? cases[0].Day : double.NaN,
            role, carrier, chains.Count, fromStaff, fromVisitors, cases.Count - fromStaff - fromVisitors,
        ]);

        int From(string carrierRole) => chains.Where(chain => RoleOf(chain.Key) == carrierRole).Sum(chain => chain.Value);
    }
}
