using MathNet.Numerics;

namespace AgentEpi.Sampling;

/// <summary>Exact draws of counts, in a time that hardly grows with their size. The counts are whole numbers held as doubles.</summary>
internal static class CountDraws
{
    private const double LargeMean = 20;
    private const int FewTrials = 32;

    public static double Poisson(this ref RandomStream random, double mean)
    {
        if (mean >= LargeMean)
        {
            return PoissonByRejection(ref random, mean);
        }

        // The chance of 0 is above 1 − mean, which spares most small means the exponential.
        var quantile = random.Uniform();
        if (quantile <= 1 - mean)
        {
            return 0;
        }

        var count = 0.0;
        for (var chance = Math.Exp(-mean); quantile > chance && chance > 0; chance *= mean / ++count)
        {
            quantile -= chance;
        }

        return count;
    }

    public static double Binomial(this ref RandomStream random, double trials, double chance)
    {
        // The middle one of many uniform draws follows a beta distribution, and settles all the draws on one side of it.
        var successes = 0.0;
        while (trials > FewTrials)
        {
            var rank = Math.Floor(trials / 2) + 1;
            var below = Gamma(ref random, rank);
            var middle = below / (below + Gamma(ref random, trials + 1 - rank));
            (successes, trials, chance) = middle < chance
                ? (successes + rank, trials - rank, (chance - middle) / (1 - middle))
                : (successes, rank - 1, chance / middle);
        }

        for (; trials > 0; trials--)
        {
            successes += random.Chance(chance) ? 1 : 0;
        }

        return successes;
    }

    /// <summary>Hörmann's transformed rejection with squeeze (1993), for means of 10 or more.</summary>
    private static double PoissonByRejection(ref RandomStream random, double mean)
    {
        var width = 0.931 + (2.53 * Math.Sqrt(mean));
        var tail = -0.059 + (0.02483 * width);
        while (true)
        {
            var (offset, height) = (random.Uniform() - 0.5, random.Uniform());
            var margin = 0.5 - Math.Abs(offset);
            var count = Math.Floor((((2 * tail / margin) + width) * offset) + mean + 0.43);
            if (margin >= 0.07 && height <= 0.9277 - (3.6224 / (width - 2)))
            {
                return count;
            }

            if (count >= 0 && (margin >= 0.013 || height <= margin))
            {
                var hat = (1.1239 + (1.1328 / (width - 3.4))) / ((tail / (margin * margin)) + width);
                var logFactorial = count < 170 ? SpecialFunctions.FactorialLn((int)count) : SpecialFunctions.GammaLn(count + 1);
                if (Math.Log(height * hat) <= (count * Math.Log(mean)) - mean - logFactorial)
                {
                    return count;
                }
            }
        }
    }

    /// <summary>Marsaglia and Tsang's method (2000), for a shape of 1 or more.</summary>
    private static double Gamma(ref RandomStream random, double shape)
    {
        var center = shape - (1.0 / 3);
        while (true)
        {
            var normal = random.Normal();
            var cube = Math.Pow(1 + (normal / Math.Sqrt(9 * center)), 3);
            if (cube > 0 && -random.Exponential() < (normal * normal / 2) + (center * (1 - cube + Math.Log(cube))))
            {
                return center * cube;
            }
        }
    }
}
