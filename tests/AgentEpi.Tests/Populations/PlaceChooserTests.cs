using AgentEpi.Populations;
using AgentEpi.Sampling;
using AgentEpi.Tests.Sampling;

namespace AgentEpi.Tests.Populations;

public sealed class PlaceChooserTests
{
    [Theory]
    [InlineData(1500, 300)]
    [InlineData(4000, -60_000)]
    [InlineData(double.PositiveInfinity, 0)]
    public void Places_are_picked_by_size_and_decaying_distance(double decayMeters, double originEastMeters)
    {
        var center = new GeoPoint(-77, 39);
        var places = Enumerable.Range(0, 25)
            .Select(place => (East: ((place % 5) - 2) * 900.0, North: ((place / 5) - 2) * 700.0, Size: place % 4)).ToList();
        var weights =
            places.ConvertAll(place => place.Size * Math.Exp(-double.Hypot(place.East - originEastMeters, place.North) / decayMeters));
        var chooser = new PlaceChooser(
            places.Select((place, index) => (index, center.Moved(place.East, place.North), (double)place.Size)), decayMeters);
        var random = RandomKey.FromSeed(1).Stream();
        Fit.Shares(weights.ConvertAll(weight => weight / weights.Sum()), _ => chooser.Pick(center.Moved(originEastMeters, 0), ref random));
    }
}
