using AgentEpi.Populations;

namespace AgentEpi.Synthesis.Demography;

/// <summary>The people from <paramref name="First"/> on who share a home, or a hotel room and a schedule.</summary>
/// <param name="Kind">0 for residents, and from 1 for the recipe's kinds of transient.</param>
/// <param name="Zone">−1 for transients, as is an unknown position.</param>
internal readonly record struct Household(int First, int Size, int Kind, int Income, int Zone, float Longitude, float Latitude)
{
    public const int UnknownIncome = -1;

    public GeoPoint Position => new(Longitude, Latitude);

    /// <summary>Two significant digits, which are all that a survey gives, and let a column of incomes take a byte a person.</summary>
    public static int RoundIncome(double income)
    {
        var (clamped, unit) = (Math.Clamp(income, 0, 2e9), 1.0);
        while (clamped >= 100 * unit)
        {
            unit *= 10;
        }

        return (int)(Math.Round(clamped / unit) * unit);
    }
}
