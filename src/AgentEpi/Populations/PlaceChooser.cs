using AgentEpi.Sampling;

namespace AgentEpi.Populations;

/// <summary>
/// Picks a place exactly in proportion to size × exp(−distance / decay), from any origin, in a time that does not grow with
/// the number of places. Places are binned on a grid; a cell is proposed by the most that it could weigh from the origin's
/// cell, a place in it by size, and the proposal is kept by the ratio of true to assumed weight. Safe on several threads.
/// </summary>
internal sealed class PlaceChooser
{
    private const int MostCellsAcross = 64;
    private const int MostProposals = 200;

    private readonly Candidate[] candidates;
    private readonly Cell[] cells;
    private readonly WeightedChoice bySize;
    private readonly System.Collections.Concurrent.ConcurrentDictionary<(int, int), WeightedChoice> cellsByOrigin = [];
    private readonly GeoPoint center;
    private readonly double decayMeters;
    private readonly double cellMeters;

    /// <param name="places">Places of size 0 are never picked. If any place has no position, size alone decides.</param>
    public PlaceChooser(IEnumerable<(int Place, GeoPoint Position, double Size)> places, double decayMeters)
    {
        var open = places.Where(place => place.Size > 0).ToList();
        this.decayMeters = decayMeters;
        center = open.Count > 0 && double.IsFinite(decayMeters) && open.TrueForAll(place => place.Position.IsKnown)
            ? open[0].Position with { Latitude = open.Average(place => place.Position.Latitude) }
            : GeoPoint.Unknown;
        candidates = [.. open.Select(place => new Candidate(place.Place, place.Position.MetersFrom(center), place.Size))];
        bySize = new WeightedChoice(candidates.Select(candidate => candidate.Size));
        if (!center.IsKnown)
        {
            cells = [];
            return;
        }

        var span = Math.Max(
            candidates.Max(each => each.At.East) - candidates.Min(each => each.At.East),
            candidates.Max(each => each.At.North) - candidates.Min(each => each.At.North));
        cellMeters = Math.Max(decayMeters / 2, span / MostCellsAcross);
        cells = [.. candidates.GroupBy(each => CellOf(each.At))
            .Select(cell => new Cell(cell.Key, [.. cell], new WeightedChoice(cell.Select(each => each.Size))))];
    }

    public bool IsEmpty => candidates.Length == 0;

    /// <param name="origin">When it is unknown, size alone decides.</param>
    public int Pick(GeoPoint origin, ref RandomStream random)
    {
        if (!origin.IsKnown || !center.IsKnown)
        {
            return candidates[bySize.Pick(random.Uniform())].Place;
        }

        var from = origin.MetersFrom(center);
        var home = CellOf(from);
        var proposals = cellsByOrigin.GetOrAdd(home, static (home, chooser) => chooser.WeighCells(home), this);
        for (var proposal = 0; proposal < MostProposals; proposal++)
        {
            var cell = cells[proposals.Pick(random.Uniform())];
            var candidate = cell.Candidates[cell.BySize.Pick(random.Uniform())];
            if (random.Chance(Math.Exp((LeastMeters(home, cell.Index) - Meters(from, candidate.At)) / decayMeters)))
            {
                return candidate.Place;
            }
        }

        // The decay is far shorter than a cell, so weigh every place.
        return candidates[Weigh(candidates, each => each.Size, each => Meters(from, each.At)).Pick(random.Uniform())].Place;
    }

    private static double Meters((double East, double North) from, (double East, double North) to) =>
        Math.Sqrt(((from.East - to.East) * (from.East - to.East)) + ((from.North - to.North) * (from.North - to.North)));

    private WeightedChoice WeighCells((int, int) home) => Weigh(cells, cell => cell.BySize.Total, cell => LeastMeters(home, cell.Index));

    // Distances count from the nearest, so that no weight underflows to 0 for a far origin.
    private WeightedChoice Weigh<T>(T[] items, Func<T, double> size, Func<T, double> meters)
    {
        var nearest = items.Min(meters);
        return new WeightedChoice(items.Select(item => size(item) * Math.Exp((nearest - meters(item)) / decayMeters)));
    }

    private (int, int) CellOf((double East, double North) at) =>
        ((int)Math.Floor(at.East / cellMeters), (int)Math.Floor(at.North / cellMeters));

    private double LeastMeters((int X, int Y) from, (int X, int Y) to) =>
        cellMeters * Meters(default, (Math.Max(0, Math.Abs(from.X - to.X) - 1), Math.Max(0, Math.Abs(from.Y - to.Y) - 1)));

    private readonly record struct Candidate(int Place, (double East, double North) At, double Size);

    private sealed record Cell((int, int) Index, Candidate[] Candidates, WeightedChoice BySize);
}
