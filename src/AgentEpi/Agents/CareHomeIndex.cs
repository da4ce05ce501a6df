using AgentEpi.Populations;

namespace AgentEpi.Agents;

/// <summary>The care homes of a population, which are the places where its care residents have their bedrooms.</summary>
internal sealed class CareHomeIndex
{
    private CareHomeIndex(Population population)
    {
        var residents = population.People.Table["role"]?.WhereText(role => role == People.CareResident).Rows() ?? [];
        Residents =
            residents.Where(person => population.Homes[person] >= 0).ToLookup(person => population.Rooms.PlaceOf[population.Homes[person]]);
        (IsHome, Lives) =
            (new(population.PlaceCount), Residents.SelectMany(home => home.Select(person => (person, home.Key))).ToDictionary());
        foreach (var home in Residents)
        {
            IsHome[home.Key] = true;
        }
    }

    /// <summary>By place.</summary>
    public ILookup<int, int> Residents { get; }

    /// <summary>The place of each resident.</summary>
    public IReadOnlyDictionary<int, int> Lives { get; }

    public BitSet IsHome { get; }

    public static CareHomeIndex Of(World world) => world.Shared("", () => new CareHomeIndex(world.Population));
}
