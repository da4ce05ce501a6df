using AgentEpi.Files;

namespace AgentEpi.Compartments.CareHomes;

/// <summary>How a home is run: its shifts, visits, checks at the door and precautions.</summary>
/// <param name="Visitors">As they move when visits are allowed.</param>
/// <param name="ExposedEntry">This and the next two multiply the rate at which staff and visitors in that state enter.</param>
/// <param name="Isolation">The share of the exposed and asymptomatic people on site who are found and isolated.</param>
internal sealed record CarePlan(
    Movement Staff, Movement Visitors, bool AllowsVisits, double ExposedEntry, double AsymptomaticEntry, double SymptomaticEntry,
    Precautions Symptomatic, Precautions Asymptomatic, double Isolation)
{
    private const double HoursInDay = 24;
    private const double ShortestHours = 0.01;
    private const double DefaultDaysOff = 4;

    /// <summary>Eight-hour shifts, weekly visits of two hours, and no measures.</summary>
    public static CarePlan Default { get; } = new(new(3, 1.5), new(12, 1.0 / 7), true, 1, 1, 1, Precautions.None, Precautions.None, 0);

    /// <summary>This plan with the changes that a map lists.</summary>
    /// <param name="coversAsymptomatic">Whether precautions for the symptomatic are also the default for those without symptoms.</param>
    public CarePlan With(Setting? plan, Incubation incubation, bool coversAsymptomatic)
    {
        if (plan is null)
        {
            return this;
        }

        plan.Allow(
            "shift_hours", "off_hours", "visits", "visit_hours", "days_between_visits", "exposed_entry", "home_isolation_days", "days_off",
            "asymptomatic_entry", "symptomatic_entry", "symptomatic_transmission", "asymptomatic_transmission", "isolation");
        var allowsVisits = plan["visits"]?.Flag() ?? AllowsVisits;
        if (!allowsVisits && (plan["visit_hours"] ?? plan["days_between_visits"]) is { } idle)
        {
            throw idle.Error("this plan has no visits. Remove this key, or set \"visits: true\".");
        }

        var symptomatic = Precautions.Read(plan["symptomatic_transmission"], Symptomatic);
        return new(
            new(RateOf("shift_hours", HoursInDay) ?? Staff.Leaving, RateOf("off_hours", HoursInDay) ?? Staff.Entering),
            new(RateOf("visit_hours", HoursInDay) ?? Visitors.Leaving, RateOf("days_between_visits", 1) ?? Visitors.Entering),
            allowsVisits,
            ReadExposedEntry(plan, incubation) ?? ExposedEntry,
            plan["asymptomatic_entry"]?.Share() ?? AsymptomaticEntry,
            plan["symptomatic_entry"]?.Share() ?? SymptomaticEntry,
            symptomatic,
            Precautions.Read(plan["asymptomatic_transmission"], coversAsymptomatic ? symptomatic : Asymptomatic),
            plan["isolation"]?.Share() ?? Isolation);

        double? RateOf(string key, double unitsInDay) => unitsInDay / plan[key]?.Number(ShortestHours, unitsInDay * Limits.Days);
    }

    private static double? ReadExposedEntry(Setting plan, Incubation incubation)
    {
        var given = plan["exposed_entry"] is { IsEmpty: false } entry ? entry : null;
        if (plan["home_isolation_days"] is not { IsEmpty: false } isolation)
        {
            return plan["days_off"] is { } idle
                ? throw idle.Error("\"days_off\" is the break that ends in \"home_isolation_days\". Give that too, or use \"off_hours\".")
                : given?.Share();
        }

        var (days, daysOff) = (isolation.Number(0, Limits.Days), plan["days_off"]?.Positive(Limits.Days) ?? DefaultDaysOff);
        return given is not null ? throw isolation.Error("this stands in place of \"exposed_entry\". Remove one, or set it to null.")
            : days > daysOff
                ? throw isolation.Error($"the isolation is longer than the {Numbers.Format(daysOff)} days off. Raise \"days_off\".")
            : incubation.UnnoticedAfter(days, daysOff);
    }
}
