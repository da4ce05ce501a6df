using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Synthesis.CareHomes;

/// <summary>Chooses staff and visitors among a town's residents, the more likely the nearer they live. Nobody is chosen twice.</summary>
internal sealed class Recruitment(Population town, CareHomePlan plan, InputFiles notes)
{
    /// <summary>A random pool this many times the need stands for a large town, so that the work follows the need.</summary>
    private const int PoolPerRecruit = 20;
    private const int MostTries = 100;

    private readonly BitSet free = town.People.Kinds.WhereText(kind => kind == People.Resident)
        .And(BitSet.Where(town.PersonCount, person => town.Homes[person] >= 0
            && town.People.Table["role"]?.Text(person) is null or "" && town.People.Table["group_quarters"]?.Text(person) is null or ""));

    /// <summary>Gives each home that has no position that of someone's dwelling.</summary>
    public List<CareHome> Locate(List<CareHome> homes)
    {
        var dwellers = homes.TrueForAll(home => home.Position.IsKnown) ? [] : free.Rows().ToArray();
        return homes.ConvertAll(home =>
        {
            if (home.Position.IsKnown || home.Place >= 0 || dwellers.Length == 0)
            {
                return home;
            }

            var place = DwellingOf(dwellers[plan.Key.With("sites").With(home.Id).Stream().Below(dwellers.Length)]);
            return home with { Position = town.Places.Position(place), Zone = town.Places.Table["zone"]?.Text(place) ?? "" };
        });
    }

    public int[][] Staff(List<CareHome> homes) => Choose(
        "staff", plan.StaffFrom?.Rows(town.People.Table, notes) ?? Employed(Aged(18, 64)), homes, home => home.Staff);

    public int[][] Visitors(List<CareHome> homes) => Choose(
        "visitors", plan.VisitorsFrom?.Rows(town.People.Table, notes) ?? Aged(18, double.PositiveInfinity), homes,
        home => Demography.Apportionment.Round(plan.VisitorShare * home.Residents));

    /// <summary>Someone of unknown age is taken to be of age.</summary>
    private BitSet Aged(double least, double most) => town.People.Table["age"] is { } ages
        ? BitSet.Where(town.PersonCount, person => ages.Number(person) is var age && !(age < least || age > most))
        : free;

    private BitSet Employed(BitSet people) =>
        town.People.Table["employment"]?.WhereText(text => text != "not-employed").And(people) ?? people;

    private int DwellingOf(int person) => town.Rooms.PlaceOf[town.Homes[person]];

    private int[][] Choose(string what, BitSet eligible, List<CareHome> homes, Func<CareHome, int> countOf)
    {
        var pool = eligible.And(free).Rows().ToArray();
        var needed = homes.Sum(home => (long)countOf(home));
        if (pool.Length < needed)
        {
            throw plan.Location.Error($"the care homes need {needed} {what}, but only {pool.Length} people of the region can be chosen. " +
                $"Widen \"{what}_from\", or have fewer or smaller homes.");
        }

        var random = plan.Key.With(what).Stream();
        random.Shuffle<int>(pool);
        pool = pool[..(int)Math.Min(pool.Length, PoolPerRecruit * needed)];
        var chooser = new PlaceChooser(pool.Select(person => (person, town.Places.Position(DwellingOf(person)), 1.0)), plan.DecayMeters);
        return [.. homes.Select(home => Enumerable.Range(0, countOf(home)).Select(_ => Next(home)).ToArray())];

        int Next(CareHome home)
        {
            var person = chooser.Pick(home.Position, ref random);
            for (var tries = 1; !free[person]; tries++)
            {
                // Once those nearby are used up, anyone will do.
                person = tries < MostTries ? chooser.Pick(home.Position, ref random) : Array.Find(pool, other => free[other]);
            }

            free[person] = false;
            return person;
        }
    }
}
