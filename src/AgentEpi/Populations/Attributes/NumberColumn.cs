using System.Globalization;
using System.Numerics;

namespace AgentEpi.Populations.Attributes;

/// <summary>
/// Numbers with too many distinct values for codes: <c>float</c> for coordinates (NaN is blank), <c>int</c> for ids and incomes.
/// </summary>
internal sealed class NumberColumn<T>(T[] values) : Column
    where T : unmanaged, INumber<T>
{
    public T[] Values => values;

    public override int Count => values.Length;

    public override string Text(int row) => T.IsNaN(values[row]) ? "" : values[row].ToString(null, CultureInfo.InvariantCulture);

    public override double Number(int row) => double.CreateTruncating(values[row]);
}
