using AgentEpi.Files;

namespace AgentEpi.Results;

/// <summary>One cell of a table of results: text or a number. NaN is an empty cell.</summary>
internal readonly record struct Cell(string? Text, double Number)
{
    public static implicit operator Cell(string text) => new(text, double.NaN);

    public static implicit operator Cell(double number) => new(null, number);

    /// <summary>Spelled so that both R and pandas read it as a truth value.</summary>
    public static Cell Of(bool truth) => truth ? "TRUE" : "FALSE";

    public void WriteTo(TableWriter table) => _ = Text is null ? table.Cell(Number) : table.Cell(Text);

    public override string ToString() => Text ?? Numbers.Format(Number);
}
