namespace AgentEpi.Files;

/// <summary>The key <c>extends</c>, by which a study or recipe starts from another file and gives only what differs.</summary>
internal static class Extension
{
    private const string Key = "extends";
    private const int LongestChain = 16;

    /// <summary>Reads a file laid over the one that it extends. Maps merge key by key, a blank removes a key, and anything else replaces.</summary>
    public static Setting Read(string path, InputFiles inputs) => Read(path, inputs, LongestChain);

    private static Setting Read(string path, InputFiles inputs, int linksLeft)
    {
        var root = inputs.Yaml(path);
        if (root[Key] is not { } parent)
        {
            return root;
        }

        return linksLeft == 0
            ? throw parent.Error($"the files extend each other in a circle, or over more than {LongestChain} steps.")
            : Merge(Read(parent.ExistingPath(), inputs, linksLeft - 1), root.With([Key], Setting.Of(parent.Location, text: null)));
    }

    private static Setting Merge(Setting under, Setting over)
    {
        if (!under.IsMap || !over.IsMap)
        {
            return over;
        }

        var merged = new OrderedDictionary<string, Setting>(under.Entries());
        foreach (var (key, value) in over.Entries())
        {
            if (!value.IsEmpty)
            {
                merged[key] = under[key] is { } earlier ? Merge(earlier, value) : value;
            }
            else if (!merged.Remove(key) && key != Key)
            {
                throw value.Error($"a blank removes a key, but the extended file has no \"{key}\" here. {Spelling.Suggest(key, under.Entries().Keys)}");
            }
        }

        return Setting.Of(over.Location, merged);
    }
}
