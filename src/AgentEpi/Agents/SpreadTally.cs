using AgentEpi.Contacts;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Results;

namespace AgentEpi.Agents;

/// <summary>
/// Counts who infected whom in one run, by age band for residents and by kind for others, and the attack rate of each zone.
/// </summary>
internal sealed class SpreadTally
{
    private const int MostKinds = 20;

    private static readonly int[] BandStarts = [0, 5, 18, 40, 65];

    private readonly AgentModel model;
    private readonly CodedColumn classes;
    private readonly long[,] counts;

    public SpreadTally(AgentModel model)
    {
        (this.model, classes) = (model, model.World.Shared("spread classes", () => Classes(model.World.Population.People)));
        counts = new long[classes.Labels.Count, classes.Labels.Count];
    }

    public void Count(ReadOnlySpan<Exposure> infections)
    {
        foreach (var infection in infections)
        {
            counts[classes.Code(infection.Infector), classes.Code(infection.Person)]++;
        }
    }

    public IEnumerable<ResultTable> Tables(Health health)
    {
        var labels = classes.Labels.Index().ToList();
        yield return new("who_infected_whom", ["infector", "infectee", "infections"],
            [.. labels.SelectMany(_ => labels, (from, to) => (Cell[])[from.Item, to.Item, counts[from.Index, to.Index]])]);
        if (model.World.Population.People.Table["zone"] is { } column)
        {
            yield return ByZone(model.World.Shared("zones", column.Coded), health);
        }
    }

    private static CodedColumn Classes(People people)
    {
        string[] bands = [.. BandStarts.Select((start, band) =>
            band + 1 < BandStarts.Length ? $"{start} to {BandStarts[band + 1] - 1}" : $"{start}+")];
        var (kinds, ages) = (people.Kinds, people.Table["age"]);
        var resident = kinds.Labels.ToList().IndexOf(People.Resident);
        return Grouping.WithoutEmpty(new([.. bands, .. kinds.Labels.Take(MostKinds), "other kinds"], people.Count, person =>
            kinds.Code(person) == resident && ages?.Number(person) is >= 0 and var age
                ? BandOf(age)
                : bands.Length + Math.Min(MostKinds, kinds.Code(person))));
    }

    private static int BandOf(double age) => Array.BinarySearch(BandStarts, (int)Math.Min(200, age)) is var found && found >= 0
        ? found
        : ~found - 1;

    /// <summary>Only those who never leave count, since only they live in a zone.</summary>
    private ResultTable ByZone(CodedColumn zones, Health health)
    {
        var (people, infected) = (new int[zones.Labels.Count], new int[zones.Labels.Count]);
        var transients = model.Parties.Everyone;
        for (var person = 0; person < zones.Count; person++)
        {
            if (model.Present[person] && !transients[person])
            {
                people[zones.Code(person)]++;
                infected[zones.Code(person)] += health[person].Steps > 0 || !health.Susceptible[person] ? 1 : 0;
            }
        }

        return new("infections_by_zone", ["zone", "people", "attack_rate"],
        [
            .. zones.Labels.Index().Where(zone => zone.Item.Length > 0 && people[zone.Index] > 0)
                .Select(zone => (Cell[])[zone.Item, people[zone.Index], (double)infected[zone.Index] / people[zone.Index]]),
        ]);
    }
}
