using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Interpolation;
using MathNet.Numerics.RootFinding;

namespace AgentEpi.Statistics;

/// <summary>
/// The range of some normal values over an independent estimate of their standard deviation. Its tail is a double integral. The inner
/// one depends only on the number of groups, so it is interpolated and kept: reuse an instance, on one thread.
/// </summary>
internal sealed class StudentizedRange(int groups)
{
    /// <summary>A wider range of standard normal values has a chance below 1e-240.</summary>
    private const int WidestRange = 48;
    private const int Degree = 16;

    /// <summary>The logarithm of the plain range's tail, as one polynomial for each unit of width.</summary>
    private readonly Barycentric?[] pieces = new Barycentric?[WidestRange];

    /// <summary>The chance of a value above <paramref name="q"/>.</summary>
    public double Tail(double q, double freedom)
    {
        if (q <= 0)
        {
            return 1;
        }

        // Over the logarithm of the estimate the integrand is a smooth bell, for which equal steps outward from its top converge fastest.
        var half = freedom / 2;
        var logScale = Math.Log(2) + (half * Math.Log(half)) - half - SpecialFunctions.GammaLn(half);
        var (top, step) = (-Math.Log(1 + (q * q / 2 / freedom)) / 2, Math.Min(0.06, 0.5 / Math.Sqrt(2 * freedom)));
        var sum = Term(top);
        foreach (var direction in (ReadOnlySpan<double>)[step, -step])
        {
            for (var index = 1; Term(top + (index * direction)) is var term && term > 1e-15 * sum; index++)
            {
                sum += term;
            }
        }

        return Math.Min(1, sum * step);

        double Term(double logEstimate)
        {
            var estimate = Math.Exp(logEstimate);
            return Math.Exp(logScale + (freedom * logEstimate) - (half * ((estimate * estimate) - 1)) + LogPlainTail(q * estimate));
        }
    }

    /// <summary>The value whose tail is <see cref="ConfidenceInterval.Alpha"/>.</summary>
    public double CriticalValue(double freedom) =>
        Brent.FindRoot(q => Math.Log(1e-300 + Tail(q, freedom)) - Math.Log(ConfidenceInterval.Alpha), 2, 200, 1e-9, 200);

    private double LogPlainTail(double width) =>
        width < WidestRange ? (pieces[(int)width] ??= Piece((int)width)).Interpolate(width) : double.NegativeInfinity;

    /// <summary>Through Chebyshev points.</summary>
    private Barycentric Piece(int start)
    {
        var widths = Generate.LinearRangeMap(0, 1, Degree, index => start + ((1 - Math.Cos(Math.PI * index / Degree)) / 2));
        var weights = Generate.LinearRangeMap(0, 1, Degree, index => (index % 2 == 0 ? 1 : -1) * (index is 0 or Degree ? 0.5 : 1));
        return new(widths, Array.ConvertAll(widths, width => Math.Log(PlainTail(width))), weights);
    }

    /// <summary>Sums, over the largest value, the chance that some other lies more than a width below it.</summary>
    private double PlainTail(double width)
    {
        const double Step = 0.125;
        var sum = 0.0;
        for (var largest = (width / 2) - 9; largest < (width / 2) + 9; largest += Step)
        {
            var below = Normal.CDF(0, 1, largest);
            var farBelow = Math.Min(1, Normal.CDF(0, 1, largest - width) / below);

            // The series keeps the digits that subtracting from 1 would lose.
            var some = farBelow * groups < 1e-5 ? (groups - 1) * farBelow * (1 - ((groups - 2) * farBelow / 2)) : 1 - Math.Pow(
                1 - farBelow, groups - 1);
            sum += Normal.PDF(0, 1, largest) * Math.Pow(below, groups - 1) * some;
        }

        return groups * sum * Step;
    }
}
