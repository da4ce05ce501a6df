using AgentEpi.Files;

namespace AgentEpi.Compartments.CareHomes;

/// <summary>How symptomatic residents pass through a ward and intensive care, per person and day.</summary>
/// <param name="Escalation">From the ward to intensive care.</param>
internal readonly record struct HospitalRates(
    double Admission, double Escalation, double WardRecovery, double WardDeath, double IcuRecovery, double IcuDeath)
{
    private const double HighestRate = 1e6;

    /// <summary>Without the key, nobody is admitted.</summary>
    public static HospitalRates Read(Setting? hospital)
    {
        if (hospital is null or { IsEmpty: true })
        {
            return default;
        }

        string[] keys = ["admission_rate", "icu_rate", "ward_recovery_rate", "ward_death_rate", "icu_recovery_rate", "icu_death_rate"];
        hospital.Allow(keys);
        var rates = Array.ConvertAll(keys, key => hospital.Required(key).Number(0, HighestRate));
        return new(rates[0], rates[1], rates[2], rates[3], rates[4], rates[5]);
    }
}
