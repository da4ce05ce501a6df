using AgentEpi.Files;
using AgentEpi.Populations;
using AgentEpi.Populations.Attributes;

namespace AgentEpi.Synthesis.Census;

/// <summary>The household file or the person file of a sample, read row by row under the recipe's names for its fields.</summary>
internal sealed class SampleFile : IDisposable
{
    private readonly Setting setting;
    private readonly TableReader table;
    private readonly Func<string, bool> isMissing;
    private readonly Dictionary<string, int[]> fields = [];
    private readonly Dictionary<string, int> tested = [];
    private readonly List<(string Name, int Column, CodedColumnBuilder Cells)> kept = [];

    private SampleFile(Setting setting, TableReader table) =>
        (this.setting, this.table, isMissing) = (setting, table, CensusColumns.MissingCodes(setting));

    public Location Location => table.At();

    /// <summary>The columns under <c>keep</c> or wanted by a control, for the rows on which <see cref="Keep"/> was called.</summary>
    public IEnumerable<(string Name, CodedColumn Cells)> Kept => kept.Select(each => (each.Name, each.Cells.Build()));

    /// <param name="wanted">Columns to keep if the file has them, by their names in the population.</param>
    public static SampleFile Open(Setting setting, InputFiles inputs, string[] fields, IEnumerable<string> wanted, params string[] tests)
    {
        setting.Allow(["file", "columns", "defaults", "missing", "keep", .. tests]);
        var file = new SampleFile(setting, inputs.Table(setting.Required("file").ExistingPath()));
        try
        {
            file.FindColumns(fields, wanted, tests);
            return file;
        }
        catch (InputException)
        {
            file.Dispose();
            throw;
        }
    }

    public bool Read() => table.Read();

    public bool Has(string field) => fields.ContainsKey(field) || setting["defaults"]?[field] is not null;

    /// <summary>A field as written, leading zeros included.</summary>
    public string Id(string field) => fields.TryGetValue(field, out var columns) ? table.Joined(columns) : Required(field).Text();

    /// <summary>A field, or its default, or null.</summary>
    public Setting? Optional(string field) =>
        fields.TryGetValue(field, out var columns) && string.Concat(columns.Select(Value)) is { Length: > 0 } text
            ? Setting.Of(table.At(columns[0]), text)
            : setting["defaults"]?[field];

    public Setting Required(string field) => Optional(field)
        ?? throw Location.Error($"there is no {field}. Fill it in, name its column under \"columns\", or give a value under \"defaults\".");

    public bool Matches(Selector selector) => selector.Holds(name => Value(tested[name]));

    public void Keep()
    {
        foreach (var (_, column, cells) in kept)
        {
            cells.Add(Value(column).Length == 0 ? "" : table.Cell(column) is ['0', >= '0' and <= '9', ..] code ? code : Value(column));
        }
    }

    public void Dispose() => table.Dispose();

    private string Value(int column) => table.Value(column) is var text && isMissing(text) ? "" : text;

    private void FindColumns(string[] names, IEnumerable<string> wanted, string[] tests)
    {
        setting["defaults"]?.Allow(names);
        foreach (var field in names)
        {
            if (setting["columns"]?.Allow(names)[field] is { } named)
            {
                fields[field] = table.Find(named);
            }
            else if (table.OptionalColumnAsSpelled(field) is >= 0 and var column)
            {
                fields[field] = [column];
            }
        }

        foreach (var selector in tests.Select(key => Selector.Read(setting[key])))
        {
            foreach (var name in selector.ColumnNames)
            {
                tested[name] = table.Find(name, selector.Location);
            }
        }

        var listed = setting["keep"] is { } keep ? table.Find(keep) : [];
        var used = table.Header.Where(name => wanted.Contains(Sample.NameInPopulation(name))).Select(table.OptionalColumnAsSpelled);
        kept.AddRange(
            listed.Union(used).Select(column => (Sample.NameInPopulation(table.Header[column]), column, new CodedColumnBuilder())));
    }
}
