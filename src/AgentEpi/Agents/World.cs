using System.Collections.Concurrent;
using AgentEpi.Contacts;
using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;

namespace AgentEpi.Agents;

/// <summary>
/// A population with everything that runs derive from it. Each part is built once, when first needed, and shared read-only.
/// </summary>
internal sealed class World(Population population, InputFiles inputs)
{
    private readonly ConcurrentDictionary<(Type, string), Lazy<object>> parts = [];
    private readonly Lazy<Rosters> rosters = new(() => new Rosters(population.Timetable, population.Rooms.Count));
    private readonly Lazy<Rosters> homeRosters = new(() => SpareRosters.ForHomes(population));

    public Population Population => population;

    public InputFiles Inputs => inputs;

    public Rosters Rosters => rosters.Value;

    public Rosters HomeRosters => homeRosters.Value;

    public Households Households => Shared("", () => new Households(population));

    /// <summary>The threads that one run may use. No result depends on it.</summary>
    public int ThreadsInRun { get; set; } = 1;

    /// <summary>Memory that finished runs hand on to later ones.</summary>
    public ConcurrentBag<Status[]> SpareStatuses { get; } = [];

    /// <summary>The people whom a selector picks. Warns once if there are none.</summary>
    public BitSet People(Selector who) => Select("people", who, population.People.Table);

    /// <summary>The places that a selector picks. Warns once if there are none.</summary>
    public BitSet Places(Selector where) => Select("places", where, population.Places.Table);

    public void Warn(Location where, string message)
    {
        lock (inputs)
        {
            inputs.Warn(where, message);
        }
    }

    /// <summary>The part of this type with this key, built by the first caller.</summary>
    public T Shared<T>(string key, Func<T> build)
        where T : class => (T)parts.GetOrAdd((typeof(T), key), _ => new Lazy<object>(build)).Value;

    private BitSet Select(string what, Selector selector, AttributeTable table) => Shared($"{what} {selector}", () =>
    {
        lock (inputs)
        {
            return selector.Rows(table, inputs);
        }
    });
}
