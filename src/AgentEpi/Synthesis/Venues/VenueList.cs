using System.Globalization;
using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;
using AgentEpi.Sampling;
using AgentEpi.Synthesis.Demography;
using AgentEpi.Synthesis.Geography;

namespace AgentEpi.Synthesis.Venues;

/// <summary>A population's places by number: the real ones, then the generated ones, then one home for each resident household.</summary>
internal sealed class VenueList
{
    private const string IdPrefix = "place-";

    private readonly List<Venue> venues;
    private readonly int real;

    /// <summary>Starts with the real places, and those generated for visitors. Places for members are added once these are known.</summary>
    public VenueList(IReadOnlyList<PlaceType> types, int[] residentsByZone, double scale, RandomKey key)
    {
        venues = [.. types.SelectMany(
            type => type.Real.SelectMany((source, index) => source.AtScale(key.With(type.Name).With("real").With(index))))];
        real = venues.Count;
        foreach (var type in types.Where(type => type.Membership is null))
        {
            var uncounted = Real(type);
            foreach (var (index, generator) in type.Generators.Index())
            {
                Add(generator.ForVisitors(uncounted, residentsByZone, scale, key.With(type.Name).With(index)));
            }
        }
    }

    /// <summary>The number of places other than homes.</summary>
    public int Count => venues.Count;

    public Venue this[int place] => venues[place];

    public static bool IsGeneratedId(string id) =>
        id.StartsWith(IdPrefix, StringComparison.Ordinal) && !id.AsSpan(IdPrefix.Length).ContainsAnyExceptInRange('0', '9');

    public void Add(IEnumerable<Venue> generated) => venues.AddRange(generated);

    public List<Venue> Real(PlaceType type) => [.. venues.Take(real).Where(venue => venue.Type == type)];

    /// <summary>For each age, whether a real place of the type or a rule for generating them takes it.</summary>
    public bool[] AgesTaken(PlaceType type)
    {
        var ranges = Real(type).Select(venue => venue.Ages).Union(type.Generators.Select(rule => rule.Ages)).ToList();
        return [.. Enumerable.Range(0, Person.OldestAge + 1).Select(age => ranges.Exists(range => range.Includes(age)))];
    }

    public IEnumerable<int> Where(Func<Venue, bool> holds) => Enumerable.Range(0, Count).Where(place => holds(venues[place]));

    public PlaceChooser Chooser(IEnumerable<int> places, double decayMeters) =>
        new(places.Select(place => (place, venues[place].Position, venues[place].Size)), decayMeters);

    public int HomeOf(int household) => Count + household;

    public string Id(int place) => venues[place].Id ?? IdPrefix + Numbers.Format(place + 1);

    public AttributeTable ToTable(Roster roster, Region region)
    {
        var count = Count + roster.Homes;
        return new AttributeTable(count)
            .Set("place_id", new IdColumn([.. Enumerable.Range(0, real).Select(Id)], IdPrefix, count))
            .Set("type", Coded(venue => venue.Type.Name, PlaceType.Home))
            .Set("name", Coded(venue => venue.Name))
            .Set("longitude", Degrees(venue => venue.Position.Longitude, home => home.Longitude))
            .Set("latitude", Degrees(venue => venue.Position.Latitude, home => home.Latitude))
            .Set("tags", Coded(venue => venue.Tags))
            .Set("size", Coded(venue =>
                Numbers.Format(double.Parse(venue.Size.ToString("G4", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture))))
            .Set("room_capacity", Coded(venue => venue.RoomCapacity > 0 ? Numbers.Format(venue.RoomCapacity) : ""))
            .Set("galleries", Coded(venue => venue.Galleries > 0 ? Numbers.Format(Math.Ceiling(venue.Galleries)) : ""))
            .Set("zone", new CodedColumn(
                [.. region.Zones.Select(zone => zone.Id)], count, place =>
                    place < Count ? venues[place].Zone : roster.Households[place - Count].Zone));

        CodedColumn Coded(Func<Venue, string> textOf, string ofHomes = "")
        {
            var cells = CodedColumn.Of(venues.Select(textOf).Append(ofHomes));
            return new([.. cells.Labels], count, place => cells.Code(Math.Min(place, Count)));
        }

        NumberColumn<float> Degrees(Func<Venue, double> ofVenue, Func<Household, float> ofHome) =>
            new([.. venues.Select(venue => (float)ofVenue(venue)), .. roster.Households.Take(roster.Homes).Select(ofHome)]);
    }
}
