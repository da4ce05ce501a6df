using AgentEpi.Files;
using MathNet.Numerics.Distributions;

namespace AgentEpi.Compartments.CareHomes;

/// <summary>The time from infection to first symptoms, which decides what isolation at home achieves.</summary>
/// <param name="shownBy">The share who have symptoms after some days.</param>
internal sealed class Incubation(Func<double, double> shownBy)
{
    private const int Subintervals = 10;

    /// <summary>Reads <c>gamma</c> or <c>log-normal</c>. Without the key, it is the model's own exponential latent period.</summary>
    public static Incubation Read(Setting? incubation, double onset)
    {
        if (incubation is null or { IsEmpty: true })
        {
            return new(days => Exponential.CDF(onset, days));
        }

        if (incubation.Allow("gamma", "log-normal").Entries().ToList() is not [var (family, parameters)])
        {
            throw incubation.Error("give one distribution, as in { gamma: { mean: 2, sd: 1 } } or { log-normal: { mean: 2, sd: 1 } }.");
        }

        var mean = parameters.Allow("mean", "sd").Required("mean").Number(0.001, Limits.Days);
        var variation = Math.Pow(parameters.Required("sd").Number(mean / 100, 3 * mean) / mean, 2);
        var logVariance = Math.Log(1 + variation);
        return new(family == "gamma"
            ? days => Gamma.CDF(1 / variation, 1 / variation, days / mean)
            : days => LogNormal.CDF(-logVariance / 2, Math.Sqrt(logVariance), days / mean));
    }

    /// <summary>
    /// The chance that someone infected during their days off has no symptoms yet when they return, by the method of Nuño and others
    /// (2008): infection is equally likely in each tenth of the time before the isolation, and is placed in the middle of that tenth.
    /// </summary>
    public double UnnoticedAfter(double isolationDays, double daysOff) => Enumerable.Range(0, Subintervals)
        .Average(part => 1 - shownBy(isolationDays + ((daysOff - isolationDays) * (part + 0.5) / Subintervals)));
}
