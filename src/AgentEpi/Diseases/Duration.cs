using AgentEpi.Files;
using AgentEpi.Sampling;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace AgentEpi.Diseases;

/// <summary>How many whole days, at least one, a state is held.</summary>
internal sealed class Duration
{
    private const double LongestMeanDays = 3650;
    private const double NegligibleTail = 1e-12;

    private readonly WeightedChoice choice;

    private Duration(IReadOnlyList<double> chances)
    {
        (Chances, choice) = (chances, new WeightedChoice(chances));
        MeanDays = MeanOf(chances);
        VarianceDays = chances.Select((chance, index) => chance * Math.Pow(index + 1 - MeanDays, 2)).Sum();
    }

    /// <summary>The chance of 1 day, of 2 days, and so on.</summary>
    public IReadOnlyList<double> Chances { get; }

    public double MeanDays { get; }

    public double VarianceDays { get; }

    /// <summary>Reads whole days, a map from days to shares, or <c>geometric</c>, <c>gamma</c> or <c>log-normal</c>.</summary>
    public static Duration Read(Setting setting)
    {
        if (!setting.IsMap)
        {
            return setting.Number(1, Limits.Days) % 1 == 0
                ? Of([(setting.Integer(), 1)])
                : throw setting.Error(
                    $"a state lasts whole days. For a mean of {setting.Text()}, write {{ gamma: {{ mean: {setting.Text()}, sd: 1 }} }}.");
        }

        if (setting.Entries().Keys.All(key => Numbers.TryParse(key, out _)))
        {
            return Of([.. setting.Shares()
                .Select(share => (Setting.Of(share.Value.Location, share.Name).Integer(1, Limits.Days), share.Share))]);
        }

        setting.Allow("geometric", "gamma", "log-normal").AtMostOneOf("geometric", "gamma", "log-normal");
        var (family, parameters) = setting.Entries().Single();
        parameters.Allow(family == "geometric" ? ["mean"] : ["mean", "sd"]);
        var mean = parameters.Required("mean").Number(1, LongestMeanDays);
        if (family == "geometric")
        {
            return new(Tabulate(days => 1 - Math.Pow(1 - (1 / mean), days)));
        }

        var spread = parameters.Required("sd").Number(mean / 100, 3 * mean) / mean;
        var logVariance = Math.Log(1 + (spread * spread));
        return Rounded(mean, family == "gamma"
            ? ratio => Gamma.CDF(1 / (spread * spread), 1 / (spread * spread), ratio)
            : ratio => LogNormal.CDF(-logVariance / 2, Math.Sqrt(logVariance), ratio));
    }

    public int Days(double quantile) => choice.Pick(quantile) + 1;

    private static Duration Of(IReadOnlyList<(int Days, double Share)> shares)
    {
        var chances = new double[shares.Max(share => share.Days)];
        foreach (var (days, share) in shares)
        {
            chances[days - 1] += share;
        }

        return new(chances);
    }

    /// <summary>Rounds a continuous time to the nearest day, at least 1, and stretches it so that the whole days keep the mean.</summary>
    /// <param name="unitMeanCdf">The distribution function of the time over its mean.</param>
    private static Duration Rounded(double mean, Func<double, double> unitMeanCdf)
    {
        List<double> Stretched(double scale) => Tabulate(days => unitMeanCdf((days + 0.5) / scale));

        return mean < 1 + 1e-6
            ? Of([(1, 1)])
            : new(Stretched(Brent.FindRoot(scale => MeanOf(Stretched(scale)) - mean, 1e-9, (4 * mean) + 1, 1e-10, 300)));
    }

    private static List<double> Tabulate(Func<int, double> chanceOfAtMost)
    {
        List<double> chances = [];
        for (var sum = 0.0; sum < 1;)
        {
            var next = chanceOfAtMost(chances.Count + 1);
            next = next > 1 - NegligibleTail || chances.Count == Limits.Days ? 1 : Math.Max(sum, next);
            chances.Add(next - sum);
            sum = next;
        }

        return chances;
    }

    private static double MeanOf(IReadOnlyList<double> chances) => chances.Select((chance, index) => chance * (index + 1)).Sum();
}
