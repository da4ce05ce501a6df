using AgentEpi.Files;

namespace AgentEpi.Studies;

/// <summary>Turns a study file and the changes asked for into one tree of settings, with the disease file written in.</summary>
internal static class StudyFile
{
    public const int Format = 1;

    public static Setting Read(string path, StudyOptions options, InputFiles inputs)
    {
        var root = Extension.Read(path, inputs);
        root.CheckFormat(Format);

        // The sweep is settled first, so that the other changes can take their settings out of it.
        foreach (var change in options.Overrides.OrderBy(change => change.Split('.', '=')[0].Trim() != "sweep"))
        {
            var source = $"--set {change}";
            root = change.Split('=', 2) is [{ Length: > 0 } key, var value]
                ? Sweep.Override(root, key.Trim(), YamlReader.Read(value, source), inputs)
                : throw new Location(source).Error("write key=value, such as disease.transmissibility=4e-5.");
        }

        (string Key, string? Value)[] flags =
        [
            ("replicates", options.Replicates is { } replicates ? Numbers.Format(replicates) : null),
            ("seed", options.Seed is { } seed ? Numbers.Format(seed) : null),
            ("scale", options.Scale is { } scale ? Numbers.Format(scale) : null),
        ];
        foreach (var (key, value) in flags.Where(flag => flag.Value is not null))
        {
            root = Sweep.Override(root, key, Setting.Of(new Location($"--{key}"), value), inputs);
        }

        return WithDisease(root, inputs);
    }

    /// <summary>A copy with one setting changed.</summary>
    /// <param name="key">Nested keys with dots between them. List items are counted from 1.</param>
    public static Setting Change(Setting root, string key, Setting value, InputFiles inputs)
    {
        var path = key.Split('.');
        if (path is ["scenarios", var scenario, _, ..] && root["scenarios"]?[scenario] is null)
        {
            throw value.Error(
                $"the study has no scenario \"{scenario}\". {Spelling.Suggest(scenario, root["scenarios"]?.Entries().Keys ?? [])}");
        }

        // The keys of a scenario's own "set" are paths themselves.
        path = path is ["scenarios", _, "set", _, ..] ? key.Split('.', 4) : path;
        return WithDisease(WithDisease(root, inputs).With(path, value), inputs);
    }

    private static Setting WithDisease(Setting root, InputFiles inputs) =>
        root["disease"] is { } disease
            ? root.With(["disease"], Extension.Resolve(disease.IsText ? inputs.Yaml(disease.ExistingPath()) : disease, inputs))
            : root;
}
