using AgentEpi.Files;

namespace AgentEpi.Populations.Attributes;

/// <summary>Cells held as codes into a list of distinct labels, in one, two or four bytes each.</summary>
internal sealed class CodedColumn : Column
{
    private readonly string[] labels;
    private readonly byte[]? narrow;
    private readonly ushort[]? middle;
    private readonly int[]? wide;
    private double[]? numbers;

    /// <param name="labels">Distinct texts.</param>
    /// <param name="codeOf">Each row's index into the labels.</param>
    public CodedColumn(string[] labels, int count, Func<int, int> codeOf)
    {
        (this.labels, Count) = (labels, count);
        narrow = labels.Length <= 1 << 8 ? Fill(count, row => (byte)codeOf(row)) : null;
        middle = labels.Length is > 1 << 8 and <= 1 << 16 ? Fill(count, row => (ushort)codeOf(row)) : null;
        wide = labels.Length > 1 << 16 ? Fill(count, codeOf) : null;
    }

    private CodedColumn(string[] labels, byte[]? narrow, ushort[]? middle, int[]? wide) =>
        (this.labels, this.narrow, this.middle, this.wide, Count) = (labels, narrow, middle, wide,
            narrow?.Length ?? middle?.Length ?? wide!.Length);

    public override int Count { get; }

    public IReadOnlyList<string> Labels => labels;

    public static CodedColumn Of(IEnumerable<string> cells)
    {
        var builder = new CodedColumnBuilder();
        foreach (var cell in cells)
        {
            builder.Add(cell);
        }

        return builder.Build();
    }

    public static CodedColumn Repeat(string label, int count) => new([label], count, _ => 0);

    public static CodedColumn Read(BlockReader file) => file.Integer() switch
    {
        1 => new(file.Texts(), file.Array<byte>(), null, null),
        2 => new(file.Texts(), null, file.Array<ushort>(), null),
        _ => new(file.Texts(), null, null, file.Array<int>()),
    };

    public void Write(BlockWriter file)
    {
        file.Integer(narrow is not null ? 1 : middle is not null ? 2 : 4);
        file.Texts(labels);
        if (narrow is not null)
        {
            file.Array(narrow);
        }
        else if (middle is not null)
        {
            file.Array(middle);
        }
        else
        {
            file.Array(wide!);
        }
    }

    public int Code(int row) => narrow is not null ? narrow[row] : middle is not null ? middle[row] : wide![row];

    public override string Text(int row) => labels[Code(row)];

    public override double Number(int row) =>
        (numbers ??= Array.ConvertAll(labels, label => Numbers.TryParse(label, out var number) ? number : double.NaN))[Code(row)];

    public override BitSet WhereText(Func<string, bool> holds)
    {
        var passes = Array.ConvertAll(labels, label => holds(label));
        return BitSet.Where(Count, row => passes[Code(row)]);
    }

    public override CodedColumn Coded() => this;

    private static T[] Fill<T>(int count, Func<int, T> valueOf)
    {
        var values = new T[count];
        for (var row = 0; row < count; row++)
        {
            values[row] = valueOf(row);
        }

        return values;
    }
}
