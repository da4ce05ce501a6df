using AgentEpi.Files;
using MathNet.Numerics.Distributions;

namespace AgentEpi.Synthesis.Venues;

/// <summary>Log-normal sizes of generated places, held between 1 and a largest size.</summary>
/// <param name="Spread">The standard deviation of the logarithm.</param>
internal sealed record SizeDistribution(double Median, double Spread, double Max)
{
    public double Mean => Stratified(1000).Average();

    /// <summary>Reads one size for all, or <c>{ median, spread, max }</c>.</summary>
    public static SizeDistribution Read(Setting? setting)
    {
        if (setting is not { IsMap: true })
        {
            return new(setting?.Number(1, 1e9) ?? 1, 0, 1e9);
        }

        var median = setting.Allow("median", "spread", "max").Required("median").Number(1, 1e9);
        return new(median, setting.Required("spread").Number(0, 3), setting["max"]?.Number(median, 1e9) ?? 1e9);
    }

    public double At(double quantile) => Math.Clamp(Median * Math.Exp(Spread * Normal.InvCDF(0, 1, quantile)), 1, Max);

    /// <summary>Sizes at evenly spaced quantiles, so that even a few are typical.</summary>
    public double[] Stratified(int count) => [.. Enumerable.Range(0, count).Select(index => At((index + 0.5) / count))];
}
