using AgentEpi.Files;

namespace AgentEpi.Synthesis.Imports;

/// <summary>The files of activity-templates/, which are embedded so that an installed tool has them.</summary>
internal static class BundledTemplates
{
    private const string Key = "template";

    /// <summary>The embedded YAML file of that name, or null.</summary>
    public static Setting? Read(string name)
    {
        using var stream = typeof(BundledTemplates).Assembly.GetManifestResourceStream($"{name}.yaml");
        using var text = stream is null ? null : new StreamReader(stream);
        return text is null ? null : YamlReader.Read(text.ReadToEnd(), $"the bundled {name}.yaml");
    }

    /// <summary>A copy of a map in which a <c>template</c> that is a bundled one's name, such as <c>worker</c>, is written out.</summary>
    public static Setting Resolve(Setting map) =>
        map[Key] is { IsText: true } name && Read($"activity-templates/{name.Text()}") is { } bundled ? map.With([Key], bundled) : map;
}
