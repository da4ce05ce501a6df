using System.Globalization;

namespace AgentEpi.Populations.Attributes;

/// <summary>
/// Unique ids. The first rows have the given names; each later row is the prefix and its row number from 1, and takes no memory.
/// </summary>
internal sealed class IdColumn(string[] names, string prefix, int count) : Column
{
    public string[] Names => names;

    public string Prefix => prefix;

    public override int Count => count;

    public override string Text(int row) => row < names.Length ? names[row] : prefix + (row + 1).ToString(CultureInfo.InvariantCulture);
}
