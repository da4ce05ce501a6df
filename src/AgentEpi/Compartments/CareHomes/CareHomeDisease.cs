using AgentEpi.Compartments.Seir;
using AgentEpi.Files;

namespace AgentEpi.Compartments.CareHomes;

/// <summary>The course of an infection in the care-home model. Rates are per person and day.</summary>
/// <param name="Onset">The rate at which the exposed become symptomatic or asymptomatic.</param>
/// <param name="ExposedInfectivity">This and the next are relative to a symptomatic person's.</param>
/// <param name="Death">The rate at which symptomatic residents die outside a hospital.</param>
internal sealed record CareHomeDisease(
    double Onset, double SymptomaticShare, double SymptomaticRecovery, double AsymptomaticRecovery, double ExposedInfectivity,
    double AsymptomaticInfectivity, double Death, HospitalRates Hospital, Incubation Incubation)
{
    private const double HighestInfectivity = 100;

    public static CareHomeDisease Read(Setting disease)
    {
        disease.Allow(
            "latent_days", "symptomatic_share", "symptomatic_days", "asymptomatic_days", "exposed_infectivity", "asymptomatic_infectivity",
            "case_fatality", "hospital", "incubation");
        var (onset, recovery) = (RateOf("latent_days"), RateOf("symptomatic_days"));
        var fatality = disease["case_fatality"]?.Share() ?? 0;
        return new(
            onset,
            disease.Required("symptomatic_share").Share(),
            recovery,
            disease["asymptomatic_days"] is null ? recovery : RateOf("asymptomatic_days"),
            disease["exposed_infectivity"]?.Number(0, HighestInfectivity) ?? 0,
            disease.Required("asymptomatic_infectivity").Number(0, HighestInfectivity),
            fatality < 1 ? recovery * fatality / (1 - fatality)
                : throw disease.Required("case_fatality").Error("the share must be below 1."),
            HospitalRates.Read(disease["hospital"]),
            Incubation.Read(disease["incubation"], onset));

        double RateOf(string key) => SeirSettings.RateOf(disease.Required(key));
    }
}
