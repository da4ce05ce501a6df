using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace AgentEpi.Files;

/// <summary>Turns YAML text into <see cref="Setting"/>s. Anchors, aliases and merge keys work; a repeated key is an error.</summary>
internal sealed class YamlReader
{
    private const int MostLevels = 64;
    private const int MostValues = 1_000_000;

    private readonly Dictionary<AnchorName, (Setting Value, int Size)> anchors = [];
    private readonly Parser parser;
    private readonly string source;
    private int values;

    private YamlReader(string text, string source) => (parser, this.source) = (new Parser(new StringReader(text)), source);

    /// <param name="source">The file's full path, or the flag that gave the text.</param>
    public static Setting Read(string text, string source)
    {
        // Text copied from a web page or a word processor has no-break spaces, which look like spaces but are not to YAML.
        text = text.Replace('\u00A0', ' ');
        var reader = new YamlReader(text, source);
        try
        {
            return reader.ReadDocument();
        }
        catch (YamlException fault)
        {
            var lines = text.ReplaceLineEndings("\n").Split('\n');
            var line = (int)Math.Clamp(fault.Start.Line, 1, lines.Length);

            // The parser often blames an earlier line for a tab.
            var tabbed =
                Array.FindIndex(lines, line - 1, each => each.TrimStart(' ').StartsWith('\t') && each.TrimStart() is not ([] or ['#', ..]));
            throw tabbed >= 0
                ? new Location(source, tabbed + 1).Error("YAML is indented with spaces, but this line has a tab.")
                : new Location(source, line).Error(
                    $"this is not valid YAML. Check the indentation, brackets and quotes. ({fault.Message})");
        }
        catch (Exception fault) when (fault is InvalidOperationException or ArgumentException or FormatException or OverflowException)
        {
            // The parser gives up in these ways on some brackets that are never closed, and on malformed tags and escapes.
            throw reader.Here("").Error("this is not valid YAML. Check the brackets and quotes from here on.");
        }
    }

    private Setting ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            return Setting.Of(new Location(source), text: null);
        }

        var root = ReadValue(Here(""), "", 0);
        parser.Consume<DocumentEnd>();
        return parser.Accept<StreamEnd>(out _) ? root : throw Here("").Error("a second document starts here. Keep one to a file.");
    }

    private Location Here(string path) => new(source, Path.IsPathRooted(source) ? (int)(parser.Current?.Start.Line ?? 1) : 0, path);

    private Setting ReadValue(Location location, string path, int level)
    {
        if (level > MostLevels || values++ > MostValues)
        {
            throw Here("").Error($"the file nests deeper than {MostLevels} levels, or holds over {MostValues:N0} values with its aliases.");
        }

        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            var (shared, size) = anchors.TryGetValue(alias.Value, out var found)
                ? found
                : throw location.Error($"the alias *{alias.Value} has no anchor &{alias.Value} above it.");
            values += size;
            return shared;
        }

        var before = values;
        var start = parser.Consume<NodeEvent>();
        var value = start switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" } => Setting.Of(location, text: null),
            Scalar scalar => Setting.Of(location, scalar.Value),
            SequenceStart => Setting.Of(location, ReadItems(path, level)),
            _ => Setting.Of(location, ReadEntries(path, level)),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor] = (value, values - before);
        }

        return value;
    }

    private List<Setting> ReadItems(string path, int level)
    {
        List<Setting> items = [];
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            var inner = Join(path, Numbers.Format(items.Count + 1));
            items.Add(ReadValue(Here(inner), inner, level + 1));
        }

        return items;
    }

    private OrderedDictionary<string, Setting> ReadEntries(string path, int level)
    {
        OrderedDictionary<string, Setting> entries = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var line = Here(path);
            var key = parser.TryConsume<Scalar>(out var scalar) ? scalar.Value : throw line.Error("a key must be plain text.");
            var location = line with { Part = Join(path, key) };
            if (!entries.TryAdd(key, ReadValue(location, location.Part, level + 1)))
            {
                throw location.Error($"the key \"{key}\" is repeated. It is also on line {entries[key].Location.Line}.");
            }
        }

        if (entries.Remove("<<", out var merged))
        {
            foreach (var (key, value) in merged.Items().SelectMany(map => map.Entries()))
            {
                entries.TryAdd(key, value);
            }
        }

        return entries;
    }

    private static string Join(string path, string key) => path.Length == 0 ? key : $"{path}.{key}";
}
