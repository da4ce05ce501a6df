namespace AgentEpi.Populations.Attributes;

/// <summary>Collects a <see cref="CodedColumn"/> cell by cell. Labels are numbered in the order first seen.</summary>
internal sealed class CodedColumnBuilder
{
    private readonly OrderedDictionary<string, bool> labels = [];
    private readonly List<int> codes = [];

    /// <summary>Appends a cell and returns its code.</summary>
    public int Add(string text)
    {
        labels.TryAdd(text, true, out var code);
        codes.Add(code);
        return code;
    }

    public CodedColumn Build() => new([.. labels.Keys], codes.Count, row => codes[row]);
}
