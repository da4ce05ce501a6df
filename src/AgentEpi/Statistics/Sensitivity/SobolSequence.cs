using System.Numerics;
using AgentEpi.Sampling;

namespace AgentEpi.Statistics.Sensitivity;

/// <summary>
/// Points that fill the unit cube evenly (Sobol' 1967). The primitive polynomials are found by search, the free direction numbers are
/// drawn from the key, and the digits are scrambled as in Owen (1995), so that each point is uniform while the set stays even.
/// </summary>
internal sealed class SobolSequence
{
    private const int Bits = 32;

    private readonly uint[][] directions;
    private readonly RandomKey scramble;

    public SobolSequence(int dimensions, RandomKey key)
    {
        // The direction numbers are the same for every key.
        var free = RandomKey.FromSeed(0).With("direction numbers");
        uint[] first = [.. Enumerable.Range(1, Bits).Select(bit => 1u << (Bits - bit))];
        directions = [first, .. PrimitivePolynomials().Take(dimensions - 1).Select(each => Directions(each, free.With(each)))];
        scramble = key.With("scramble");
    }

    /// <summary>A point, counted from 0. The first 2ⁿ put one value of each coordinate in each of 2ⁿ equal parts of (0, 1).</summary>
    public double[] this[int index] => [.. directions.Select((numbers, axis) => Coordinate(numbers, (uint)index, scramble.With(axis)))];

    /// <summary>The primitive polynomials over GF(2) in rising order, with one bit for each coefficient.</summary>
    public static IEnumerable<int> PrimitivePolynomials() => Enumerable.Range(1, 1 << 15).Select(half => (2 * half) + 1).Where(IsPrimitive);

    /// <summary>Whether the powers of x run through every nonzero remainder.</summary>
    private static bool IsPrimitive(int polynomial)
    {
        var (top, power, order) = (1 << BitOperations.Log2((uint)polynomial), 1, 0);
        do
        {
            (power, order) = (((2 * power) & top) == 0 ? 2 * power : (2 * power) ^ polynomial, order + 1);
        }
        while (power != 1);

        return order == top - 1;
    }

    private static uint[] Directions(int polynomial, RandomKey key)
    {
        var (degree, numbers) = (BitOperations.Log2((uint)polynomial), new uint[Bits]);
        for (var bit = 0; bit < Bits; bit++)
        {
            numbers[bit] = bit < degree ? ((uint)key.With(bit).Bits | 1) << (Bits - 1 - bit) : numbers[bit - degree] >> degree;
            for (var back = 1; back <= degree && bit >= degree; back++)
            {
                numbers[bit] ^= ((polynomial >> (degree - back)) & 1) == 1 ? numbers[bit - back] : 0;
            }
        }

        return numbers;
    }

    private static double Coordinate(uint[] numbers, uint index, RandomKey key)
    {
        var (digits, flips) = (0u, 0u);
        for (var bit = 0; bit < Bits; bit++)
        {
            digits ^= ((index >> bit) & 1) * numbers[bit];
        }

        // Each digit flips by a draw that belongs to the digits before it.
        for (var bit = 0; bit < Bits; bit++)
        {
            flips = (flips << 1) | (uint)(key.With(((1L << Bits) | digits) >> (Bits - bit)).Bits & 1);
        }

        return ((digits ^ flips) + 0.5) / (1L << Bits);
    }
}
