using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;

namespace AgentEpi.Compartments.Derived;

/// <summary>
/// How much less a closed circle, such as a household or a class, passes on than the same contacts would with strangers each day.
/// Nobody can infect their own infector, and the members compete for the same few people. The factor depends on the share already
/// infected, and is chosen so that the equations end where the theory of epidemics in households does (Ball, Mollison and
/// Scalia-Tomba 1997), with a Reed–Frost outbreak in each circle.
/// </summary>
internal static class Saturation
{
    /// <summary>The factor is tabulated at this many equal steps of the share infected, from 0 to 1.</summary>
    public const int Steps = 40;

    /// <summary>A larger circle is treated as one of this size with the same total chance.</summary>
    private const int LargestCircle = 60;

    private const double ChanceClassesPerDoubling = 8;

    private static readonly ConcurrentDictionary<(int Others, int ChanceClass), double[]> Curves = [];

    /// <summary>The class of circles that are like a person's close contacts in one place.</summary>
    /// <param name="chances">The sum of the chances of transmission over those contacts.</param>
    /// <param name="squares">The sum of their squares.</param>
    public static (int Others, int ChanceClass) CircleOf(double chances, double squares)
    {
        var others = (int)Math.Clamp(Math.Round(chances * chances / squares), 1, LargestCircle);
        return (others, (int)Math.Round(ChanceClassesPerDoubling * Math.Log2(Math.Min(1, chances / others))));
    }

    /// <summary>The factor at each of the <see cref="Steps"/> + 1 shares infected.</summary>
    public static double[] Curve((int Others, int ChanceClass) circle) =>
        Curves.GetOrAdd(circle, key => Tabulate(key.Others, Math.Min(0.99, Math.Pow(2, key.ChanceClass / ChanceClassesPerDoubling))));

    public static double At(double[] curve, double shareInfected)
    {
        var position = Math.Clamp(shareInfected, 0, 1) * Steps;
        var step = Math.Min((int)position, Steps - 1);
        return double.Lerp(curve[step], curve[step + 1], position - step);
    }

    /// <summary>
    /// A member escapes the circle with probability f = E[π^S], where π is the chance of escaping all else and S counts the members
    /// from whom a chain leads to them. The factor is the slope of the hazard −log f against the share infected, 1 − πf, over the
    /// slope that strangers would give.
    /// </summary>
    private static double[] Tabulate(int others, double chance)
    {
        var sizes = OutbreakSizes(others, chance);
        double Escape(double outside) => sizes.Select((share, size) => share * Math.Pow(outside, size)).Sum();
        return [.. Enumerable.Range(0, Steps + 1).Select(step =>
        {
            // The last step stands a little short of everyone, where the slope can be very steep.
            var susceptible = Math.Max(1 - ((double)step / Steps), 0.5 / Steps);
            var outside = step == 0
                ? 1
                : MathNet.Numerics.RootFinding.Bisection.FindRoot(each => (each * Escape(each)) - susceptible, 0, 1, 1e-9);
            var meanSize = sizes.Select((share, size) => size * share * Math.Pow(outside, size)).Sum() / Escape(outside);
            return meanSize / (1 + meanSize) / susceptible / (others * chance);
        })];
    }

    /// <summary>The chances that one case leads to 0, 1, 2, … others, found by letting the cases take their turns one by one.</summary>
    private static double[] OutbreakSizes(int others, double chance)
    {
        var sizes = new double[others + 1];
        var reached = new double[others + 1];
        reached[0] = 1;
        for (var turn = 0; turn <= others; turn++)
        {
            var after = new double[others + 1];
            for (var count = turn; count <= others; count++)
            {
                for (var more = 0; count + more <= others && reached[count] > 1e-30; more++)
                {
                    after[count + more] += reached[count] * Binomial.PMF(chance, others - count, more);
                }
            }

            (sizes[turn], reached) = (after[turn], after);
        }

        return sizes;
    }
}
