namespace AgentEpi.Files;

/// <summary>The key <c>extends</c>, by which a study, disease or recipe starts from another file and gives only what differs.</summary>
internal static class Extension
{
    private const string Key = "extends";
    private const int LongestChain = 16;

    /// <summary>
    /// Reads a file laid over the one that it extends. Maps merge key by key, a blank removes a key, and anything else replaces.
    /// </summary>
    public static Setting Read(string path, InputFiles inputs) => Resolve(inputs.Yaml(path), inputs);

    /// <summary>The same for a map that is already read.</summary>
    public static Setting Resolve(Setting root, InputFiles inputs) => Resolve(root, inputs, LongestChain);

    private static Setting Resolve(Setting root, InputFiles inputs, int linksLeft)
    {
        if (root[Key] is not { } parent)
        {
            return root;
        }

        return linksLeft == 0
            ? throw parent.Error($"the files extend each other in a circle, or over more than {LongestChain} steps.")
            : Merge(Resolve(inputs.Yaml(parent.ExistingPath()), inputs, linksLeft - 1),
            root.With([Key], Setting.Of(parent.Location, text: null)));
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
                throw value.Error(
                    $"a blank removes a key, but the extended file has no \"{key}\" here. {Spelling.Suggest(key, under.Entries().Keys)}");
            }
        }

        return Setting.Of(over.Location, merged);
    }
}
