using AgentEpi.Populations;

namespace AgentEpi.Tests.Support;

/// <summary>
/// The model's rules done the slow and obvious way, with none of the engine's code: put everyone somewhere each minute, count the
/// minutes of every pair, and toss a coin for each susceptible person.
/// </summary>
internal sealed class PairByPair(Population population)
{
    private readonly Dictionary<(int Day, string Closures), List<(int Other, int Place, double Minutes)>[]> contacts = [];
    private readonly int period = population.Patterns.Aggregate(1, (product, pattern) =>
        product % pattern.Period == 0 ? product : product * pattern.Period);

    public List<Shut> Closures { get; init; } = [];

    public List<Scale> Multipliers { get; init; } = [];

    private int Count => population.PersonCount;

    /// <summary>Each person's room in each minute, or −1.</summary>
    public int[][] Rooms(int day) => [.. Enumerable.Range(0, Count).Select(person => RoomsOf(person, day))];

    /// <summary>For each person, whom they meet at which place and for how long.</summary>
    public List<(int Other, int Place, double Minutes)>[] Contacts(int day)
    {
        var key = (day % period, string.Concat(Closures.Select(closure => closure.ActsOn(day) ? 'Y' : 'N')));
        return contacts.TryGetValue(key, out var known) ? known : contacts[key] = CountContacts(day);
    }

    /// <summary>Each person's dose on a day, given everyone's infectivity and who complies with which multiplier.</summary>
    public double[] Doses(int day, double[] infectivity, Func<Scale, int, bool> complies)
    {
        var doses = new double[Count];
        foreach (var source in Enumerable.Range(0, Count).Where(person => infectivity[person] > 0))
        {
            foreach (var (other, place, minutes) in Contacts(day)[source])
            {
                doses[other] += Multipliers.Where(scale => scale.Where(place)).Aggregate(minutes * infectivity[source], (dose, scale) =>
                    dose * (complies(scale, source) ? scale.Infectivity : 1) * (complies(scale, other) ? scale.Susceptibility : 1));
            }
        }

        return doses;
    }

    /// <summary>An epidemic with 1 or 2 latent and 3 infectious days. Returns the new infections of each day, by person.</summary>
    public List<(int Day, int Person)> Epidemic(double transmissibility, IEnumerable<int> firstCases, int days, Random random)
    {
        var onset = new int?[Count];
        var complies = Multipliers.ToDictionary(scale => scale, scale =>
            Enumerable.Range(0, Count).Select(_ => random.NextDouble() < scale.Compliance).ToArray());
        var parties = Enumerable.Range(0, Count).Where(person => population.People.Table.Number("mean_stay_days", person) > 0)
            .GroupBy(person => population.People.Table["household_id"]!.Text(person)).ToList();
        List<(int, int)> infections = [];
        firstCases.ToList().ForEach(person => onset[person] = random.Next(1, 3));
        for (var day = 0; day < days; day++)
        {
            var doses = Doses(day, [.. onset.Select(start => day >= start && day < start + 3 ? 1.0 : 0)], (scale, person) =>
                complies[scale][person]);
            foreach (var person in Enumerable.Range(0, Count)
                .Where(person => onset[person] is null && random.NextDouble() < 1 - Math.Exp(-transmissibility * doses[person])))
            {
                onset[person] = day + 1 + random.Next(1, 3);
                infections.Add((day, person));
            }

            foreach (var person in parties.Where(party =>
                random.NextDouble() < 1 / population.People.Table.Number("mean_stay_days", party.First())).SelectMany(party => party))
            {
                onset[person] = null;
                Multipliers.ForEach(scale => complies[scale][person] = random.NextDouble() < scale.Compliance);
            }
        }

        return infections;
    }

    private string Instead(int person, int place, int day)
    {
        var insteads = Closures.Where(closure => closure.ActsOn(day) && closure.Where(place) && closure.Who(person))
            .Select(closure => closure.Instead).ToList();
        return new[] { "nowhere", "home", "similar-place" }.FirstOrDefault(insteads.Contains) ?? "open";
    }

    private int[] RoomsOf(int person, int day)
    {
        var rooms = Enumerable.Repeat(-1, 1440).ToArray();
        var timetable = population.Timetable;
        var fallbacks = population.Fallbacks.Where(each => each.Person == person && population.Patterns[each.Pattern].Includes(day))
            .ToList();
        for (var index = timetable.First(person); index < timetable.First(person + 1); index++)
        {
            var visit = timetable.Visits[index];
            var place = population.Rooms.PlaceOf[visit.Room];
            var returns = Instead(person, place, day) == "similar-place" && fallbacks.Exists(each => each.ForPlace == place);
            if (population.Patterns[timetable.PatternOf(index)].Includes(day) && !returns)
            {
                Array.Fill(rooms, Destination(person, visit.Room, day), visit.Start, visit.Minutes);
            }
        }

        foreach (var fallback in fallbacks.Where(each => Instead(person, each.ForPlace, day) == "similar-place"))
        {
            Array.Fill(rooms, Destination(person, fallback.Visit.Room, day), fallback.Visit.Start, fallback.Visit.Minutes);
        }

        return rooms;
    }

    /// <summary>A similar place is a matter of chance, so towns for this simulator leave at most one open, with a single room.</summary>
    private int Destination(int person, int room, int day)
    {
        var (place, home) = (population.Rooms.PlaceOf[room], population.Homes[person]);
        var instead = Instead(person, place, day);
        if (instead is "open" or "nowhere")
        {
            return instead == "open" ? room : -1;
        }

        var similar = Enumerable.Range(0, instead == "home" ? 0 : population.PlaceCount).SingleOrDefault(
            other => population.Places.Types.Text(other) == population.Places.Types.Text(place)
                && !Closures.Exists(closure => closure.ActsOn(day) && closure.Where(other)), -1);
        return similar >= 0 ? Array.IndexOf(population.Rooms.PlaceOf, similar)
            : home >= 0 && Instead(person, population.Rooms.PlaceOf[home], day) is "open" or "home" ? home
            : -1;
    }

    private List<(int, int, double)>[] CountContacts(int day)
    {
        var rooms = Rooms(day);
        var minutes = Enumerable.Range(0, Count).Select(_ => new Dictionary<(int Other, int Place), double>()).ToArray();

        // Nobody moves within a run of like minutes, so it is counted at once.
        var spells = Enumerable.Range(0, Count).SelectMany(person => Enumerable.Range(0, 1440)
            .Where(minute => rooms[person][minute] >= 0 && (minute == 0 || rooms[person][minute - 1] != rooms[person][minute]))
            .Select(start => (Person: person, Room: rooms[person][start], Start: start,
            End: start + rooms[person].Skip(start).TakeWhile(room => room == rooms[person][start]).Count())));
        foreach (var room in spells.GroupBy(spell => spell.Room))
        {
            foreach (var (one, other) in room.SelectMany(_ => room, (one, other) => (one, other)))
            {
                Add(one.Person, other.Person, population.Rooms.PlaceOf[room.Key],
                    Math.Min(one.End, other.End) - Math.Max(one.Start, other.Start));
            }
        }

        for (var person = 0; person < Count && population.Links is { } links; person++)
        {
            foreach (var link in links[person].ToArray().Where(link => population.Patterns[link.Pattern].Includes(day)))
            {
                Add(person, link.Other, link.Place,
                    Instead(person, link.Place, day) == "open" && Instead(link.Other, link.Place, day) == "open" ? link.Minutes : 0);
            }
        }

        return [.. minutes.Select(met => met.Select(pair => (pair.Key.Other, pair.Key.Place, pair.Value)).ToList())];

        void Add(int person, int other, int place, double shared)
        {
            if (person != other && shared > 0)
            {
                minutes[person][(other, place)] = minutes[person].GetValueOrDefault((other, place)) + shared;
            }
        }
    }

    internal sealed record Shut(Func<int, bool> Where, string Instead, int FirstDay = 0, int Days = 10_000)
    {
        public Func<int, bool> Who { get; init; } = _ => true;

        public bool ActsOn(int day) => day >= FirstDay && day < FirstDay + Days;
    }

    internal sealed record Scale(Func<int, bool> Where, double Infectivity, double Susceptibility, double Compliance = 1);
}
