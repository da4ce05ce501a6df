using AgentEpi.Files;

namespace AgentEpi.Compartments.CareHomes;

/// <summary>A care home in its town under one plan, read and checked.</summary>
/// <param name="Usual">The practice on which R0 is given. Beta follows from it, and stays the same under every plan.</param>
/// <param name="StepDays">The step of a Poisson simulation; null for differential equations.</param>
internal sealed record CareHomeSettings(
    Location Origin, Headcount Residents, Headcount Staff, Headcount Visitors, Headcount Community, CareHomeDisease Disease, CarePlan Usual,
    CarePlan Plan, Quirks Quirks, double Beta, double? StepDays, int OutbreakSize, IReadOnlyList<AntigenTest> Tests)
{
    private const double DefaultStepDays = 0.01;
    private const double ShortestStepDays = 1e-5;
    private const double HighestStrength = 1000;

    /// <summary>
    /// The most of a compartment that may leave it in one step, on average. The papers' one-hour visits come to a quarter.
    /// </summary>
    private const double LargestShareInStep = 0.3;

    private static readonly string[] StrengthKeys = ["r0", "r0_label", "beta"];

    public static IReadOnlyList<string> Keys { get; } =
    [
        "residents", "staff", "visitors", "community", "staff_on_site", "visitors_on_site", "initial", "disease", "r0", "r0_label", "beta",
        "usual", "isolation", "asymptomatic_precautions", "quirks", "outbreak_size", "tests", "method", "step_days",
    ];

    /// <summary>How visitors move under the plan, a ban included.</summary>
    public Movement VisitorMovement =>
        Plan.AllowsVisits ? Plan.Visitors : new(Quirks.VisitorsLockedIn ? 0 : Plan.Visitors.Leaving, Entering: 0);

    /// <summary>The people whom a testing plan covers.</summary>
    public double PeopleToTest => Residents.People + Staff.People;

    /// <summary>Whether only the equations will be used, and so nothing is drawn at random.</summary>
    public static bool IsOde(Setting home) => home["method"]?.Keyword("ode", "poisson") == "ode";

    /// <param name="home">A map of <see cref="Keys"/>, at any depth of a study. The caller refuses other keys.</param>
    /// <param name="plan">What differs from the home's usual practice, if anything.</param>
    public static CareHomeSettings Read(Setting home, Setting? plan)
    {
        home["initial"]?.Allow("residents", "staff", "visitors", "community");
        var disease = CareHomeDisease.Read(home.Required("disease"));
        var coversAsymptomatic = home["asymptomatic_precautions"]?.Flag() ?? false;
        var usual = CarePlan.Default.With(home["usual"], disease.Incubation, coversAsymptomatic);
        var settings = new CareHomeSettings(
            home.Location,
            Headcount.Read(home, "residents", fewest: 1),
            Headcount.Read(home, "staff", fewest: 0),
            Headcount.Read(home, "visitors", fewest: 0),
            Headcount.Read(home, "community", fewest: 1),
            disease,
            usual,
            (usual with { Isolation = home["isolation"]?.Share() ?? usual.Isolation }).With(plan, disease.Incubation, coversAsymptomatic),
            Quirks.Read(home["quirks"]),
            Beta: 1,
            StepDays: null,
            home["outbreak_size"]?.Integer(1) ?? 10,
            AntigenTest.ReadAll(home["tests"]));

        settings = settings with { Beta = settings.ReadBeta(home) };
        return !IsOde(home) ? settings with { StepDays = settings.ReadStep(home) }
            : home["step_days"] is { IsEmpty: false } step ? throw step.Error(
                "the equations choose their own steps. Remove this key, or set \"method: poisson\".")
            : settings;
    }

    /// <summary>R0 under the usual practice, whatever the plan.</summary>
    public double UsualR0() => new CareHomeFlows(this with { Plan = Usual }).R0();

    /// <summary>To be called while <see cref="Beta"/> is 1: R0 is in proportion to it.</summary>
    private double ReadBeta(Setting home) => Array.FindAll(StrengthKeys, key => home[key] is { IsEmpty: false }) switch
    {
        [] => throw home.Error("give \"r0\", the reproduction number under usual practice, or \"beta\"."),
        [var first, var second, ..] =>
            throw home.Required(first).Error($"give \"{first}\" or \"{second}\", not both. Set the other to null."),
        ["beta"] => home.Required("beta").Number(0, HighestStrength),
        ["r0_label"] => (0.3 * home.Required("r0_label").Number(0, HighestStrength)) + 0.01,
        _ => UsualR0() is > 1e-9 and var unit
            ? home.Required("r0").Number(0, HighestStrength) / unit
            : throw home.Required("r0")
                .Error("nobody is infectious, so no beta gives this R0. Check the disease's shares and infectivities."),
    };

    private double ReadStep(Setting home)
    {
        var stepsInDay = 1 / (home["step_days"]?.Number(ShortestStepDays, 1) ?? DefaultStepDays);
        var blamed = home["step_days"] ?? home["method"] ?? home;
        if (Math.Abs(stepsInDay - Math.Round(stepsInDay)) > 1e-9 * stepsInDay)
        {
            throw blamed.Error("a day must hold a whole number of steps. Use a step such as 0.01 or 0.005.");
        }

        var fastest = new CareHomeFlows(this).FastestExit();
        var longest = Math.Pow(10, Math.Floor(Math.Log10(LargestShareInStep / fastest)));
        return fastest / stepsInDay <= LargestShareInStep
            ? 1 / Math.Round(stepsInDay)
            : throw blamed.Error(
                $"a step of {Numbers.Format(Math.Round(1 / stepsInDay, 5))} days is too long where people "
                + $"change place or state at a rate of {Numbers.Format(Math.Round(fastest, 2))} a day. "
                + (longest >= ShortestStepDays ? $"Set \"step_days: {Numbers.Format(Math.Round(longest, 5))}\"." : "Use \"method: ode\"."));
    }
}
