using System.Globalization;
using AgentEpi.Files;
using AgentEpi.Populations.Attributes;

namespace AgentEpi.Populations.Storage;

/// <summary>Gathers every column of a table, row by row. A column with no rule of its own is kept as it was written.</summary>
internal sealed class ColumnCollector
{
    private readonly TableReader table;
    private readonly (Action Add, Func<Column> Build)[] columns;
    private int rows;

    public ColumnCollector(TableReader table)
    {
        this.table = table;
        columns = new (Action, Func<Column>)[table.Header.Count];
        foreach (var name in table.Header)
        {
            var isText = name is "name" or "tags" || Spelling.IsId(name);
            Texts(name, isText ? column => table.OptionalText(column) ?? "" : table.Value);
        }
    }

    public ColumnCollector Ids(string name, IdIndex ids) => Set(name, column => ids.Add(table, column), ids.ToColumn);

    /// <param name="read">Checks the cell in the given column and returns the text to keep.</param>
    public ColumnCollector Texts(string name, Func<int, string> read)
    {
        var cells = new CodedColumnBuilder();
        return Set(name, column => cells.Add(read(column)), () => name == "household_id" ? AsNumbers(cells.Build()) : cells.Build());
    }

    /// <summary>Optional numbers within a range, with few distinct values.</summary>
    public ColumnCollector Quantities(string name, double min, double max) =>
        Texts(name, column => Numbers.Format(table.OptionalNumber(column, min, max) ?? double.NaN));

    /// <summary>Optional whole numbers within a range.</summary>
    public ColumnCollector Counts(string name, int min, int max) =>
        Texts(name, column => Numbers.Format(table.OptionalInteger(column, min, max) ?? double.NaN));

    /// <summary>Optional numbers within a range, held to seven digits as the generator holds them.</summary>
    public ColumnCollector Floats(string name, double min, double max)
    {
        List<float> cells = [];
        return Set(
            name,
            column => cells.Add((float)(table.OptionalNumber(column, min, max) ?? double.NaN)),
            () => new NumberColumn<float>([.. cells]));
    }

    public void AddRow()
    {
        rows++;
        foreach (var (add, _) in columns)
        {
            add();
        }
    }

    public AttributeTable Build() =>
        table.Header.Zip(columns).Aggregate(new AttributeTable(rows), (built, column) => built.Set(column.First, column.Second.Build()));

    /// <summary>Holds plain whole numbers as numbers, so that exported households keep the numbers that key their draws.</summary>
    private static Column AsNumbers(CodedColumn column)
    {
        var numbers = new int[column.Labels.Count];
        for (var code = 0; code < numbers.Length; code++)
        {
            if (column.Labels[code] is ['0', _, ..]
                || !int.TryParse(column.Labels[code], NumberStyles.None, CultureInfo.InvariantCulture, out numbers[code]))
            {
                return column;
            }
        }

        return new NumberColumn<int>([.. Enumerable.Range(0, column.Count).Select(row => numbers[column.Code(row)])]);
    }

    private ColumnCollector Set(string name, Action<int> add, Func<Column> build)
    {
        if (table.OptionalColumn(name) is >= 0 and var column)
        {
            columns[column] = (() => add(column), build);
        }

        return this;
    }
}
