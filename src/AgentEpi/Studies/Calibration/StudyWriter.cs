using AgentEpi.Files;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace AgentEpi.Studies.Calibration;

/// <summary>Writes a study's settings as YAML for another folder, with its paths mended so that it runs from there.</summary>
internal sealed class StudyWriter(string folder, InputFiles inputs)
{
    public string Write(Setting root)
    {
        using var text = new StringWriter { NewLine = "\n" };
        var emitter = new Emitter(text, EmitterSettings.Default.WithNewLine("\n").WithIndentedSequences());
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        Emit(emitter, root, []);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());
        return text.ToString();
    }

    private static Scalar Text(string text) =>
        new(default, default, text, text is "" or "~" or "null" ? ScalarStyle.DoubleQuoted : ScalarStyle.Any, true, true);

    private void Emit(Emitter emitter, Setting setting, string[] keys)
    {
        if (setting.IsMap)
        {
            var isFlat = setting.Entries().Values.All(value => value.IsText);
            emitter.Emit(new MappingStart(default, default, true, isFlat ? MappingStyle.Flow : MappingStyle.Block));
            foreach (var (key, value) in setting.Entries())
            {
                emitter.Emit(Text(key));
                Emit(emitter, value, [.. keys, key]);
            }

            emitter.Emit(new MappingEnd());
        }
        else if (setting.IsList)
        {
            var isFlat = setting.Items().All(value => value.IsText);
            emitter.Emit(new SequenceStart(default, default, true, isFlat ? SequenceStyle.Flow : SequenceStyle.Block));
            foreach (var item in setting.Items())
            {
                Emit(emitter, item, keys);
            }

            emitter.Emit(new SequenceEnd());
        }
        else
        {
            emitter.Emit(setting.IsText ? Text(Mended(setting, keys)) : new Scalar("null"));
        }
    }

    /// <summary>A value is a path if it names a population, a file that the study read, or anything on disk in a sweep's values.</summary>
    private string Mended(Setting value, string[] keys)
    {
        var source = value.Location.Source;
        var origin = Path.IsPathRooted(source) ? Path.GetDirectoryName(source)! : Environment.CurrentDirectory;
        var text = value.Text();
        var path = text.Contains('\0', StringComparison.Ordinal) ? "" : Path.GetFullPath(text.Replace('\\', '/'), origin);
        var isPath = keys is ["population"] or [.., "set", "population"]
            || (keys is not [.., "name"] && inputs.Hashes.ContainsKey(path))
            || (keys is ["sweep", .., not "set"] && !Numbers.TryParse(text, out _) && Path.Exists(path));
        return isPath && !Path.IsPathRooted(text) ? Path.GetRelativePath(folder, path).Replace('\\', '/') : text;
    }
}
