using AgentEpi.Files;

namespace AgentEpi.Populations.Attributes;

/// <summary>One attribute of every person, place or zone. Every cell reads as text, however it is held.</summary>
internal abstract class Column
{
    public abstract int Count { get; }

    /// <summary>Empty for a blank cell.</summary>
    public abstract string Text(int row);

    /// <summary>NaN for a cell that is blank or no number.</summary>
    public virtual double Number(int row) => Numbers.TryParse(Text(row), out var number) ? number : double.NaN;

    /// <summary>The rows whose text passes a test.</summary>
    public virtual BitSet WhereText(Func<string, bool> holds) => BitSet.Where(Count, row => holds(Text(row)));

    /// <summary>The same cells as codes for their distinct texts.</summary>
    public virtual CodedColumn Coded() => CodedColumn.Of(Enumerable.Range(0, Count).Select(Text));
}
