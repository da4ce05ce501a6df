using AgentEpi.Populations.Attributes;

namespace AgentEpi.Populations;

/// <summary>The places of a population: a table whose columns <c>place_id</c>, <c>type</c> and <c>tags</c> are always there.</summary>
internal sealed class Places
{
    public const string CareHome = "care-home";

    private readonly Column? longitudes, latitudes, sizes, capacities, galleries;

    public Places(AttributeTable table)
    {
        Table = table;
        Ids = table["place_id"] ?? throw new ArgumentException("Places need a place_id.", nameof(table));
        Types = table["type"]?.Coded() ?? throw new ArgumentException("Places need a type.", nameof(table));
        Tags = table["tags"]?.Coded() ?? CodedColumn.Repeat("", table.Count);
        table.Set("type", Types).Set("tags", Tags);
        (longitudes, latitudes, sizes) = (table["longitude"], table["latitude"], table["size"]);
        (capacities, galleries) = (table["room_capacity"], table["galleries"]);
    }

    public AttributeTable Table { get; }

    public int Count => Table.Count;

    public Column Ids { get; }

    public CodedColumn Types { get; }

    public CodedColumn Tags { get; }

    public bool IsLodging(int place) => Types.Text(place) is "home" or "hotel";

    public GeoPoint Position(int place) => new(Or(longitudes, place, double.NaN), Or(latitudes, place, double.NaN));

    /// <summary>The weight with which people choose the place; 1 unless given.</summary>
    public double Size(int place) => Or(sizes, place, 1);

    /// <summary>The most people in one room at once, or 0 for a place with a single room.</summary>
    public int RoomCapacity(int place) => (int)Or(capacities, place, 0);

    /// <summary>The number of galleries between which visitors roam, or 0 where they stay in one room.</summary>
    public int Galleries(int place) => (int)Or(galleries, place, 0);

    private static double Or(Column? column, int place, double blank) =>
        column?.Number(place) is { } number && !double.IsNaN(number) ? number : blank;
}
