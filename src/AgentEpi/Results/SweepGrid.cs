namespace AgentEpi.Results;

/// <summary>The points of a sweep as the results show them. Points are counted from 0, and the last name varies fastest.</summary>
internal sealed class SweepGrid(IReadOnlyList<(string Name, IReadOnlyList<Cell> Values)> axes)
{
    public IReadOnlyList<string> Names { get; } = [.. axes.Select(axis => axis.Name)];

    /// <summary>1 when nothing is swept.</summary>
    public int Count => axes.Aggregate(1, (points, axis) => checked(points * axis.Values.Count));

    public static SweepGrid Of(Manifest manifest) =>
        new([.. manifest.Sweep.Select(axis => (axis.Key, (IReadOnlyList<Cell>)[.. axis.Value.Select(value => (Cell)value)]))]);

    /// <summary>Which of its values each name has at a point.</summary>
    public int[] IndicesOf(int point)
    {
        var indices = new int[axes.Count];
        for (var axis = axes.Count - 1; axis >= 0; axis--)
        {
            (point, indices[axis]) = Math.DivRem(point, axes[axis].Values.Count);
        }

        return indices;
    }

    public Cell[] CellsOf(int point) => [.. axes.Zip(IndicesOf(point), (axis, index) => axis.Values[index])];

    public string Describe(int point) => string.Join(", ", Names.Zip(CellsOf(point), (name, value) => $"{name} = {value}"));

    public OrderedDictionary<string, IReadOnlyList<string>> ToManifest() =>
        new(axes.Select(axis => KeyValuePair.Create(axis.Name, (IReadOnlyList<string>)[.. axis.Values.Select(value => value.ToString())])));
}
