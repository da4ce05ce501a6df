using AgentEpi.Populations;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Demography;
using AgentEpi.Synthesis.Geography;

namespace AgentEpi.Synthesis.Venues;

/// <summary>Gives the members of one type of place their own place and room: workers a team, and pupils a class.</summary>
internal sealed class Enrollment
{
    /// <summary>The place of someone who goes to one that is not in the population, such as a workplace outside the region.</summary>
    public const int Away = -1;

    private const int Anywhere = -1;

    private readonly PlaceType type;
    private readonly Membership rules;
    private readonly Roster roster;
    private readonly int[] members;
    private readonly (int Place, int Room)[] seats;

    /// <summary>Generates the places that the members need, and adds them to the list.</summary>
    /// <param name="members">Residents, in rising order.</param>
    public Enrollment(PlaceType type, int[] members, Roster roster, Region region, int[] residentsByZone, VenueList venues, RandomKey key)
    {
        (this.type, rules, this.roster) = (type, type.Membership!, roster);
        seats = new (int, int)[roster.Residents];
        Array.Fill(seats, (Away, 0));
        var commute = key.With("district");
        var districts = Array.ConvertAll(members, person => region.Zones[roster.HouseholdOf(person).Zone].District is var home
            && rules.Commuting is { } flows ? flows.WorkDistrict(home, commute.With(person).Uniform) : home);
        this.members = [.. members.Where((_, at) => districts[at] != Commuting.Outside)];
        districts = Array.FindAll(districts, district => district != Commuting.Outside);
        Generate(districts, region, residentsByZone, venues, key.With("places"));
        ChoosePlaces(districts, region, venues, key.With("place"));
        FormGroups(venues.Count, key.With("groups"));
    }

    /// <summary>For members whose places are already known, and who need only their rooms.</summary>
    /// <param name="places">One more than the highest place.</param>
    public Enrollment(PlaceType type, int[] members, Func<int, int> placeOf, Roster roster, int places, RandomKey key)
    {
        (this.type, rules, this.members, this.roster) = (type, type.Membership!, members, roster);
        seats = new (int, int)[roster.Residents];
        Array.ForEach(members, person => seats[person].Place = placeOf(person));
        FormGroups(places, key);
    }

    /// <summary>The members who have a place in the region.</summary>
    public IEnumerable<int> Seated => members;

    public (int Place, int Room) SeatOf(int resident) => seats[resident];

    public void Move(int member, (int Place, int Room) seat) => seats[member] = seat;

    private void Generate(int[] districts, Region region, int[] residentsByZone, VenueList venues, RandomKey key)
    {
        // Where several rules take an age, they share its members equally.
        var takers =
            Enumerable.Range(0, Person.OldestAge + 1).Select(age => type.Generators.Count(rule => rule.Ages.Includes(age))).ToArray();
        foreach (var (index, generator) in type.Generators.Index())
        {
            var wanted = new double[region.Districts.Count];
            for (var at = 0; at < members.Length; at++)
            {
                var age = roster.People[members[at]].Age;
                wanted[districts[at]] += generator.Ages.Includes(age) ? 1.0 / takers[age] : 0;
            }

            venues.Add(generator.ForMembers(
                Array.ConvertAll(wanted, count => (int)Math.Ceiling(count)), venues.Real(type), residentsByZone, key.With(index)));
        }
    }

    private void ChoosePlaces(int[] districts, Region region, VenueList venues, RandomKey key)
    {
        var places = venues.Where(venue => venue.Type == type)
            .ToLookup(place => rules.Commuting is null ? Anywhere : region.Zones[venues[place].Zone].District);

        // Ages that the same places take share a chooser, filed under the youngest of them.
        var ranges = places.SelectMany(district => district).Select(place => venues[place].Ages).Distinct().ToList();
        var ages = Enumerable.Range(0, Person.OldestAge + 1).ToList();
        var alike = ages.ConvertAll(age => ages.Find(other => ranges.TrueForAll(range => range.Includes(age) == range.Includes(other))));
        Dictionary<(int District, int Age), PlaceChooser> choosers = [];
        for (var at = 0; at < members.Length; at++)
        {
            var (person, district) = (members[at], rules.Commuting is null ? Anywhere : districts[at]);
            var age = roster.People[person].Age;
            if (!choosers.TryGetValue((district, alike[age]), out var chooser))
            {
                chooser = choosers[(district, alike[age])] = Chooser(venues, places[district], age);
            }

            if (chooser.IsEmpty)
            {
                var where = district == Anywhere ? "" : $" in district \"{region.Districts[district]}\"";
                throw type.Location.Error($"no {type.Name}{where} takes someone aged {age}, whose template goes to one. " +
                    "Add a rule under \"generated\" for that age, or give them another template.");
            }

            var random = key.With(person).Stream();
            seats[person].Place = chooser.Pick(roster.HouseholdOf(person).Position, ref random);
        }
    }

    private PlaceChooser Chooser(VenueList venues, IEnumerable<int> places, int age) =>
        venues.Chooser(places.Where(place => venues[place].Ages.Includes(age)), type.DecayMeters);

    private void FormGroups(int places, RandomKey key)
    {
        var byPlace = Grouped.By(places, members.Length, at => seats[members[at]].Place, at => members[at]);
        for (var place = 0; place < places; place++)
        {
            // People are listed by where they live, which must not decide who shares a room.
            var random = key.With(place).Stream();
            random.Shuffle(byPlace[place]);
            var (people, grades) = rules.ByAge ? ByGrade(byPlace[place].ToArray(), key.With("mixed")) : (byPlace[place].ToArray(), []);
            ReadOnlySpan<int> left = people;
            for (var rooms = 0; !left.IsEmpty;)
            {
                var cohort = rules.ByAge ? YoungestCohort(grades.AsSpan(^left.Length)) : left.Length;
                var capacity = type.RoomCapacity - (rules.Staff?.PerGroup ?? 0);
                var fewest = type.RoomCapacity == 0 ? 1 : (cohort + capacity - 1) / capacity;
                var groups = Math.Max(fewest, Apportionment.Round((double)cohort / rules.GroupSize));
                for (var at = 0; at < cohort; at++)
                {
                    seats[left[at]].Room = rooms + (int)((long)at * groups / cohort);
                }

                left = left[cohort..];
                rooms += groups;
            }
        }
    }

    /// <summary>Orders one place's members by the age with which they are grouped: their own, or that of a random other.</summary>
    private (int[] People, byte[] Grades) ByGrade(int[] people, RandomKey key)
    {
        var graded = people.Select(person =>
        {
            var random = key.With(person).Stream();
            return (Person: person,
                Grade: roster.People[random.Chance(rules.MixedShare) ? people[random.Below(people.Length)] : person].Age);
        }).OrderBy(each => each.Grade).ToList();
        return ([.. graded.Select(each => each.Person)], [.. graded.Select(each => each.Grade)]);
    }

    /// <summary>The number of members of the youngest age, with the next ages too while they fill under two thirds of a group.</summary>
    private int YoungestCohort(ReadOnlySpan<byte> ages)
    {
        var count = 1;
        while (count < ages.Length && (3 * count < 2 * rules.GroupSize || ages[count] == ages[count - 1]))
        {
            count++;
        }

        return count;
    }
}
