using System.Text.Json.Nodes;

namespace AgentEpi.Files;

/// <summary>
/// One value of a YAML file (text, a list, a map, or nothing) that knows where it was written.
/// Each way of reading it throws an <see cref="InputException"/> that names that place.
/// </summary>
internal sealed class Setting
{
    private readonly string? text;
    private readonly IReadOnlyList<Setting>? items;
    private readonly OrderedDictionary<string, Setting>? entries;

    private Setting(Location location, string? text, IReadOnlyList<Setting>? items, OrderedDictionary<string, Setting>? entries) =>
        (Location, this.text, this.items, this.entries) = (location, text, items, entries);

    public Location Location { get; }

    /// <summary>The keys that this map was last checked against. The tests hold the JSON schemas to them.</summary>
    public IReadOnlyCollection<string> AllowedKeys { get; private set; } = [];

    public bool IsText => text is not null;

    public bool IsList => items is not null;

    public bool IsMap => entries is not null;

    public bool IsEmpty => !IsText && !IsList && !IsMap;

    /// <summary>The value under a key, or null when the key is absent.</summary>
    public Setting? this[string key] => Entries().GetValueOrDefault(key);

    public static Setting Of(Location location, string? text) => new(location, text, null, null);

    public static Setting Of(Location location, IReadOnlyList<Setting> items) => new(location, null, items, null);

    public static Setting Of(Location location, OrderedDictionary<string, Setting> entries) => new(location, null, null, entries);

    public InputException Error(string cause) => Location.Error(cause);

    /// <summary>The keys and values of a map, in file order. An empty value counts as an empty map.</summary>
    public IReadOnlyDictionary<string, Setting> Entries() =>
        entries ?? (IsEmpty ? [] : throw Expected("keys and values, such as { key: value }"));

    /// <summary>The items of a list. A single value counts as a list of one, and an empty value as a list of none.</summary>
    public IReadOnlyList<Setting> Items() => items ?? (IsEmpty ? [] : [this]);

    /// <summary>Refuses any key but these, and returns this map.</summary>
    public Setting Allow(params IReadOnlyCollection<string> keys)
    {
        AllowedKeys = keys;
        foreach (var (key, value) in Entries())
        {
            if (!keys.Contains(key))
            {
                throw value.Error($"unknown key \"{key}\". {Spelling.Suggest(key, keys)}");
            }
        }

        return this;
    }

    public Setting Required(string key) => this[key] ?? throw Error($"the key \"{key}\" is missing.");

    /// <summary>Refuses a map that holds more than one of these keys.</summary>
    public void AtMostOneOf(params string[] keys)
    {
        if (keys.Where(key => this[key] is not null).ToList() is [var first, var second, ..])
        {
            throw Required(second).Error($"give \"{first}\" or \"{second}\", not both.");
        }
    }

    /// <summary>Refuses a file whose optional <c>format</c> key is newer than this version reads.</summary>
    public void CheckFormat(int newest)
    {
        if (this["format"] is { } format && format.Integer(1) > newest)
        {
            throw format.Error($"format {format.Text()} is newer than this AgentEpi, which reads up to format {newest}. Upgrade AgentEpi.");
        }
    }

    public string Text() => text ?? throw Expected("a single value");

    public double Number(double min = double.MinValue, double max = double.MaxValue) => Number(min, max, whole: false);

    public double Positive(double max = double.MaxValue) =>
        Number(0, max) is > 0 and var value ? value : throw Error("the value must be above 0.");

    public int Integer(int min = int.MinValue, int max = int.MaxValue) => (int)Number(min, max, whole: true);

    /// <summary>A fraction from 0 to 1.</summary>
    public double Share() => Number() is > 1 and <= 100 and var percent
        ? throw Error($"{text} is not a share from 0 to 1. For {text}%, write {Numbers.Format(Math.Round(percent / 100, 12))}.")
        : Number(0, 1);

    /// <summary>A map from names to shares that add up to 1.</summary>
    public IReadOnlyList<(string Name, double Share, Setting Value)> Shares()
    {
        var shares = Entries().Select(entry => (Name: entry.Key, Share: entry.Value.Share(), entry.Value)).ToList();
        var total = shares.Sum(entry => entry.Share);

        // Three thirds written as 0.333 pass; anything further off is a slip.
        return Math.Abs(total - 1) <= 0.001 + 1e-9
            ? [.. shares.Select(entry => entry with { Share = entry.Share / total })]
            : throw Error($"the shares add up to {Numbers.Format(Math.Round(total, 6))}, not 1.");
    }

    public bool Flag() => Keyword("true", "false", "yes", "no") is "true" or "yes";

    /// <summary>Minutes after midnight.</summary>
    public int Time() => TimeOfDay.TryParse(Text(), out var minute) ? minute : throw Error(TimeOfDay.Fault(Text()));

    /// <summary>One of the given words, in any letter case.</summary>
    public string Keyword(params IReadOnlyCollection<string> words) =>
        words.FirstOrDefault(word => Spelling.Keyword(word) == Spelling.Keyword(Text()))
        ?? throw Error($"\"{text}\" is not known here. {Spelling.Suggest(Text(), words)}");

    /// <summary>The full path of a file or folder that exists, given relative to the file in which it was written.</summary>
    public string ExistingPath()
    {
        var folder = Path.IsPathRooted(Location.Source) ? Path.GetDirectoryName(Location.Source)! : Environment.CurrentDirectory;
        var path = Text().Contains('\0', StringComparison.Ordinal) ? "" : Path.GetFullPath(Text().Replace('\\', '/'), folder);
        return Path.Exists(path) ? path : throw Error($"there is no file or folder \"{text}\" (looked for {path}).");
    }

    /// <summary>A copy with the value at a path of keys replaced or added. List items are counted from 1.</summary>
    public Setting With(ReadOnlySpan<string> path, Setting value)
    {
        if (path.IsEmpty)
        {
            return value;
        }

        if (items is not null)
        {
            var copy = items.ToArray();
            var index = Numbers.TryParse(path[0], out var number) && Numbers.RangeFault(number, 1, copy.Length, whole: true) is null
                ? (int)number - 1
                : throw value.Error($"\"{path[0]}\" is not an item of the list at {Location}. Count its items from 1 to {copy.Length}.");
            copy[index] = copy[index].With(path[1..], value);
            return Of(Location, copy);
        }

        var changed = IsText
            ? throw value.Error($"the single value at {Location} has no key \"{path[0]}\".")
            : new OrderedDictionary<string, Setting>(Entries());
        changed[path[0]] = (this[path[0]] ?? Of(value.Location, text: null)).With(path[1..], value);
        return Of(Location, changed);
    }

    /// <summary>The same data as JSON. Text becomes a number only where that loses nothing, so an id keeps its leading zeros.</summary>
    public JsonNode? ToJson() =>
        entries is not null ? new JsonObject(entries.Select(entry => KeyValuePair.Create(entry.Key, entry.Value.ToJson())))
        : items is not null ? new JsonArray([.. items.Select(item => item.ToJson())])
        : text is "true" or "false" ? JsonValue.Create(text == "true")
        : text is not null && Numbers.TryParse(text, out var number) && IsPlainNumber(text, number) ? JsonValue.Create(number)
        : JsonValue.Create(text);

    private static bool IsPlainNumber(string text, double number) =>
        Numbers.Format(number) == text || text.Contains('.', StringComparison.Ordinal) || text.Contains("e-", StringComparison.Ordinal);

    private double Number(double min, double max, bool whole)
    {
        var value = Numbers.TryParse(text ?? throw Expected("a number"), out var parsed)
            ? parsed
            : throw Error($"\"{text}\" is not a number. Write it with a decimal point and no separators, such as 1234.5.");
        return Numbers.RangeFault(value, min, max, whole) is { } fault ? throw Error(fault) : value;
    }

    private InputException Expected(string what) =>
        Error($"expected {what}, but found {(IsMap ? "keys and values" : IsList ? "a list" : IsText ? $"\"{text}\"" : "nothing")}.");
}
