using AgentEpi.Files;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Geography;
using MathNet.Numerics.Distributions;

namespace AgentEpi.Synthesis.Demography;

/// <summary>
/// Makes one zone's households from its totals alone. The numbers of people, children, seniors and workers are met exactly;
/// who lives with whom follows the rules of thumb below.
/// </summary>
internal sealed class HouseholdSynthesis
{
    private const double SingleParentShare = 0.2;
    private const double CoupleShare = 0.78;
    private const double IncomeOccupationCorrelation = 0.6;

    // Parents are mostly 30 to 50, so adults without children are mostly younger or older.
    private static readonly WeightedChoice ChildlessAges = new(Enumerable.Range(0, Person.SeniorAge)
        .Select(age => age switch { < 18 => 0, < 22 => 0.2, < 30 => 0.5, < 35 => 0.7, < 47 => 0.45, < 54 => 1, _ => 1.45 }));

    private readonly ResidentProfile profile;
    private readonly Zone zone;
    private readonly Draft[] homes;
    private readonly Person[] people;
    private RandomStream random;

    private HouseholdSynthesis(ResidentProfile profile, Zone zone, int count, RandomKey key)
    {
        (this.profile, this.zone, people, random) = (profile, zone, new Person[count], key.Stream());
        var sizes = new WeightedChoice(Tilted(profile.HouseholdSizes, zone.Profile.HouseholdSize));
        List<Draft> drafts = [];
        for (var first = 0; first < count; first += drafts[^1].Size)
        {
            drafts.Add(new() { First = first, Size = Math.Min(count - first, sizes.Pick(random.Uniform())), Wealth = random.Normal() });
        }

        homes = [.. drafts];
    }

    /// <summary>Adds the residents of every zone to a roster.</summary>
    public static void AddResidents(
        Roster roster, Region region, ResidentProfile profile, RandomKey key, InputFiles notes, CancellationToken cancellation)
    {
        var unplaced = 0;
        foreach (var (index, zone) in region.Zones.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var synthesis = new HouseholdSynthesis(profile, zone, profile.ByZone[index], key.With(zone.Id));
            unplaced += synthesis.AddTo(roster, index);
        }

        if (unplaced > 0)
        {
            notes.Warn($"{Numbers.Format(unplaced)} children were made adults, since their zones' households are too small to give " +
                "each child an adult. Check child_share against the household sizes.");
        }
    }

    /// <summary>
    /// Households to stand in for a census sample. Their shares, near those of the United States, are only where a fit starts.
    /// </summary>
    public static Roster StandIn(ResidentProfile profile, Zone anywhere, RandomKey key)
    {
        const int Count = 60_000;
        var (roster, typical) = (new Roster(Count), new ZoneProfile(default, Count, 0.22, 0.16, 0.48, null));
        new HouseholdSynthesis(profile, anywhere with { Boundary = null, Profile = typical }, Count, key).AddTo(roster, 0);
        return roster;
    }

    /// <summary>Positions for a zone's homes.</summary>
    public static (float Longitude, float Latitude)[] Sites(Zone zone, int count, ref RandomStream random)
    {
        // Neighbors are listed near one another, in strips about a kilometer wide, so later steps find what they need in the cache.
        var sites = new (float Longitude, float Latitude)[count];
        var strips = new double[count];
        for (var home = 0; home < count; home++)
        {
            var point = zone.RandomPoint(ref random);
            (sites[home], strips[home]) =
                (((float)point.Longitude, (float)point.Latitude), (Math.Floor(point.Latitude * 100) * 400) + point.Longitude);
        }

        Array.Sort(strips, sites);
        return sites;
    }

    /// <summary>The distribution nearest to the given one, in relative entropy, that has a given mean.</summary>
    private static double[] Tilted(double[] shares, double? mean)
    {
        var (weights, low, high) = (shares, -12.0, 12.0);
        for (var step = 0; mean is not null && step < 30; step++)
        {
            var tilt = (low + high) / 2;
            weights = [.. shares.Select((share, size) => share * Math.Exp(tilt * size))];
            (low, high) = weights.Select((weight, size) => weight * (size - mean)).Sum() < 0 ? (tilt, high) : (low, tilt);
        }

        return weights;
    }

    private static double WorkWeight(int age) =>
        age switch { < Person.AdultAge => 0, < 23 => 0.45, < 58 => 1, < Person.SeniorAge => 0.55, < 75 => 0.16, _ => 0.03 };

    /// <summary>Returns the number of children for whom there is no household.</summary>
    private int AddTo(Roster roster, int zoneIndex)
    {
        var unplaced = PlaceChildren(CountOf(zone.Profile.ChildShare));
        PlaceSeniors(CountOf(zone.Profile.SeniorShare));
        Array.ForEach(homes, Describe);
        Employ(CountOf(zone.Profile.EmployedShare));
        Settle(roster, zoneIndex);
        return unplaced;
    }

    /// <summary>Rounds at random, so that many small zones together keep the share.</summary>
    private int CountOf(double share) => Math.Min(people.Length, (int)((people.Length * share) + random.Uniform()));

    /// <summary>Indices in the order of a weighted draw without replacement (Efraimidis and Spirakis 2006). Weight 0 comes last.</summary>
    private int[] InRandomOrder(int count, Func<int, double> weightOf)
    {
        var keys = new long[count];
        for (var index = 0; index < count; index++)
        {
            keys[index] = ((long)BitConverter.SingleToInt32Bits((float)(random.Exponential() / weightOf(index))) << 32) | (uint)index;
        }

        Array.Sort(keys);
        return Array.ConvertAll(keys, key => (int)key);
    }

    /// <summary>Returns the number for whom there is no household.</summary>
    private int PlaceChildren(int left)
    {
        var order = InRandomOrder(homes.Length, home => homes[home].Size switch { 1 => 0, 2 => 0.04, 3 => 0.6, _ => 1.5 });
        foreach (var index in order)
        {
            ref var home = ref homes[index];
            var adults = home.Size <= 2 || random.Chance(SingleParentShare) ? 1 : home.Size > 3 && random.Chance(0.2) ? 3 : 2;
            left -= home.Children = Math.Min(left, home.Size - adults);
        }

        foreach (var index in order)
        {
            var more = Math.Min(left, homes[index].Adults - 1);
            (homes[index].Children, left) = (homes[index].Children + more, left - more);
        }

        return left;
    }

    private void PlaceSeniors(int left)
    {
        var order = InRandomOrder(homes.Length, home => homes[home].Children > 0 ? 0.02 : homes[home].Size <= 2 ? 1 : 0.4);
        foreach (var index in order)
        {
            // In a family a senior is a grandparent, and leaves room for a parent.
            ref var home = ref homes[index];
            left -= home.Seniors = Math.Min(left, home.Children > 0 ? Math.Min(1, home.Adults - 1) : Math.Min(2, home.Adults));
        }

        foreach (var index in order)
        {
            var more = Math.Min(left, homes[index].Adults - homes[index].Seniors);
            (homes[index].Seniors, left) = (homes[index].Seniors + more, left - more);
        }
    }

    /// <summary>Gives ages, sexes and marital states: the householder first, then a spouse, other adults, and the children.</summary>
    private void Describe(Draft home)
    {
        var members = people.AsSpan(home.First, home.Size);
        var (oldestChild, around) = (0, random.Below(Person.AdultAge));
        foreach (ref var child in members[home.Adults..])
        {
            // Siblings are near in age. Reflecting at both ends keeps every age equally common.
            var near = around + random.Between(-profile.SiblingSpreadYears, profile.SiblingSpreadYears);
            var age = near < 0 ? -1 - near : Math.Min(near, (2 * Person.AdultAge) - 1 - near);
            (child, oldestChild) = (Single(age), Math.Max(oldestChild, age));
        }

        var seniorsLead = home.Seniors > 0 && (home.Children == 0 || home.Seniors == home.Adults);
        var peers = seniorsLead ? home.Seniors : home.Adults - home.Seniors;
        var headAge = seniorsLead ? SeniorAge()
            : home.Children > 0 ? oldestChild + 19 + random.Below(11) + random.Below(11)
            : ChildlessAges.Pick(random.Uniform());
        members[0] = Single(headAge);
        for (var adult = 1; adult < home.Adults; adult++)
        {
            var isSenior = adult < peers == seniorsLead;
            members[adult] = Single(isSenior ? SeniorAge() : seniorsLead ? random.Between(30, 59) : random.Between(Person.AdultAge, 30));
        }

        if (peers >= 2)
        {
            var (least, most) = seniorsLead ? (Person.SeniorAge, Person.OldestAge) : (Person.AdultAge, Person.SeniorAge - 1);
            members[1] = Single(random.Between(Math.Max(least, headAge - Person.SpouseGap), Math.Min(most, headAge + Person.SpouseGap)));
            if (random.Chance(headAge < 28 ? CoupleShare / 3 : CoupleShare))
            {
                members[0].MaritalStatus = members[1].MaritalStatus = MaritalStatus.Married;
                members[1].IsFemale = !members[0].IsFemale;
            }
        }
    }

    /// <summary>Fewer at each age, down to none at 97.</summary>
    private int SeniorAge() => Person.SeniorAge + (int)(32 * (1 - Math.Cbrt(random.Uniform())));

    private Person Single(int age) =>
        new(0, (byte)age, random.Chance(0.5), random.Chance((age - 25) / 55.0) ? MaritalStatus.DivorcedOrWidowed : MaritalStatus.Unmarried);

    /// <summary>People of working age and in better-off households are the likeliest to work, and in the better-paid occupations.</summary>
    private void Employ(int workers)
    {
        var wealth = new float[people.Length];
        foreach (var home in homes)
        {
            wealth.AsSpan(home.First, home.Size).Fill((float)home.Wealth);
        }

        var order = InRandomOrder(people.Length, person => Math.Exp(0.4 * wealth[person]) * WorkWeight(people[person].Age));
        var below = 0.0;
        var limits = profile.Occupations.SkipLast(1).Select(each => Normal.InvCDF(0, 1, Math.Min(1, below += each.Share))).ToArray();
        var noise = Math.Sqrt(1 - (IncomeOccupationCorrelation * IncomeOccupationCorrelation));
        var hired = order.Take(workers).Where(person => people[person].Age >= Person.AdultAge).ToList();
        var meanWealth = hired.Count == 0 ? 0 : hired.Average(person => wealth[person]);
        foreach (var person in hired)
        {
            var rank =
                Array.BinarySearch(limits, (IncomeOccupationCorrelation * (wealth[person] - meanWealth)) + (noise * random.Normal()));
            people[person].Occupation = (byte)(1 + (rank < 0 ? ~rank : rank));
        }
    }

    private void Settle(Roster roster, int zoneIndex)
    {
        foreach (var (home, (longitude, latitude)) in homes.Zip(Sites(zone, homes.Length, ref random)))
        {
            var income = Household.RoundIncome(profile.MedianIncome * Math.Exp(profile.IncomeSpread * Math.Clamp(home.Wealth, -3.5, 3.5)));
            roster.Add(new(0, 0, 0, income, zoneIndex, longitude, latitude), people.AsSpan(home.First, home.Size));
        }
    }

    /// <summary>A household whose members are counted but not yet described. Its wealth is a standard normal draw.</summary>
    private struct Draft
    {
        public int First, Size, Children, Seniors;
        public double Wealth;

        public readonly int Adults => Size - Children;
    }
}
