using AgentEpi.Files;
using AgentEpi.Results;

namespace AgentEpi.Studies;

/// <summary>The grid of settings under <c>sweep</c>. A study without one has a single point, which changes nothing.</summary>
internal sealed class Sweep
{
    public const int MostPoints = 100_000;

    private readonly Setting root;

    public Sweep(Setting root)
    {
        this.root = root;
        var studyKeys = Study.KeysOf(root);
        Axes = [.. root["sweep"]?.Entries().Select(entry => SweepAxis.Read(entry.Key, entry.Value, studyKeys)) ?? []];
        Grid = new([.. Axes.Select(axis => (axis.Name, (IReadOnlyList<Cell>)[.. axis.Values.Select(value => value.Label)]))]);
    }

    public IReadOnlyList<SweepAxis> Axes { get; }

    public SweepGrid Grid { get; }

    /// <summary>Whether two paths name the same setting, or one lies inside the other.</summary>
    public static bool Overlap(string key, string other) => key == other || IsInside(key, other) || IsInside(other, key);

    /// <summary>Applies a change from the command line. A swept setting, named by its path or its short name, leaves the grid.</summary>
    public static Setting Override(Setting root, string key, Setting value, InputFiles inputs)
    {
        var axes = key.Split('.')[0] == "sweep" ? [] : new Sweep(root).Axes;
        var keys = Study.KeysOf(root).Contains(key) ? [key] : axes.FirstOrDefault(axis => axis.Name == key)?.Keys ?? [key];
        foreach (var axis in axes)
        {
            if (axis.Keys.FirstOrDefault(swept => IsInside(key, swept)) is { } whole)
            {
                throw value.Error(
                    $"the sweep \"{axis.Name}\" replaces all of \"{whole}\", which would undo this. Change its values, or also --set {whole}.");
            }

            foreach (var part in axis.Keys.Where(swept => IsInside(swept, key)))
            {
                inputs.Warn(value.Location,
                    $"the sweep \"{axis.Name}\" still varies \"{part}\" within this value. To fix that too, --set it.");
            }

            foreach (var own in axis.Keys.Where(swept => swept.Split('.', 4) is ["scenarios", _, "set", var inner] && Overlap(inner, key)))
            {
                inputs.Warn(value.Location, $"the sweep \"{axis.Name}\" still varies \"{own}\", which outranks this in that scenario.");
            }

            var left = axis.Keys.Except(keys).ToList();
            if (left.Count == 0)
            {
                inputs.Warn(value.Location, $"this fixes \"{axis.Name}\", so the sweep no longer varies it.");
                var sweep = root.Required("sweep");
                root = root.With(["sweep"], Setting.Of(
                    sweep.Location, new OrderedDictionary<string, Setting>(sweep.Entries().Where(entry => entry.Key != axis.Name))));
            }
            else if (left.Count < axis.Keys.Count)
            {
                inputs.Warn(value.Location, $"this fixes \"{key}\", so the sweep \"{axis.Name}\" varies only {string.Join(", ", left)}.");
                root = root.With(["sweep", axis.Name, "set"],
                    Setting.Of(axis.Origin.Location, left.ConvertAll(each => Setting.Of(axis.Origin.Location, each))));
            }
        }

        return keys.Aggregate(root, (changed, each) => StudyFile.Change(changed, each, value, inputs));
    }

    /// <summary>Refuses a grid that is too large, or that varies what its points must share.</summary>
    public void Check(IReadOnlyCollection<string> sharedKeys)
    {
        if (Axes.Aggregate(1.0, (points, axis) => points * axis.Values.Count) is > MostPoints and var count)
        {
            throw root.Required("sweep").Error(
                $"the grid has {Numbers.Format(count)} points, and the most allowed is {MostPoints}. Take fewer values.");
        }

        CheckNames([.. StudyRecorder.FixedColumns]);
        List<(string Name, string Key)> taken = [];
        foreach (var axis in Axes)
        {
            foreach (var key in axis.Keys)
            {
                var path = key.Split('.');
                if (path is ["scenarios", _, var part, ..] ? part == "compare_to" : sharedKeys.Contains(path[0]))
                {
                    throw axis.Origin.Error($"all points of a sweep share \"{key}\", so it cannot be swept.");
                }

                foreach (var other in taken.Where(other => Overlap(other.Key, key)))
                {
                    throw axis.Origin.Error($"\"{other.Name}\" sets \"{other.Key}\" already. Sweep each setting once.");
                }

                taken.Add((axis.Name, key));
            }
        }
    }

    /// <summary>Refuses a short name that is one of these columns, or that two axes share.</summary>
    public void CheckNames(IEnumerable<string> columns)
    {
        var taken = new HashSet<string>(columns, StringComparer.OrdinalIgnoreCase);
        foreach (var axis in Axes.Where(axis => !taken.Add(axis.Name)))
        {
            throw axis.Origin.Error($"the results have a column \"{axis.Name}\" already. Give the sweep another short name.");
        }
    }

    /// <summary>The study's settings at one point, counted from 0.</summary>
    public Setting At(int point, InputFiles inputs)
    {
        var settings = root;
        foreach (var (axis, index) in Axes.Zip(Grid.IndicesOf(point)))
        {
            settings = axis.Keys.Aggregate(settings, (changed, key) => StudyFile.Change(changed, key, axis.Values[index].Value, inputs));
        }

        return settings;
    }

    /// <summary>Does a step for one point, and names the point in any fault of the input.</summary>
    public T Naming<T>(int point, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException fault) when (Axes.Count > 0)
        {
            throw new InputException($"{fault.Message} (At the sweep's point {Grid.Describe(point)}.)");
        }
    }

    private static bool IsInside(string key, string outer) => key.StartsWith($"{outer}.", StringComparison.Ordinal);
}
