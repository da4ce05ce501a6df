using AgentEpi.Files;

namespace AgentEpi.Compartments.Seir;

/// <summary>The <c>seir</c> key of a study, read and checked.</summary>
/// <param name="Onset">The rate per day at which the exposed become infectious.</param>
/// <param name="Recovery">The rate per day at which the infectious recover.</param>
/// <param name="Beta">What holds outside the <paramref name="Periods"/>.</param>
/// <param name="StepDays">The step of a Poisson simulation; null for differential equations.</param>
internal sealed record SeirSettings(
    Location Origin, double Onset, double Recovery, IReadOnlyList<SeirGroup> Groups, double[,] Beta, IReadOnlyList<BetaPeriod> Periods,
    double? StepDays)
{
    private const double DefaultStepDays = 0.01;
    private const double ShortestStepDays = 1e-5;
    private const double ShortestStayDays = 1e-12;

    /// <summary>The most of a compartment that may leave it in one step, on average. Past this, the step distorts the answer.</summary>
    private const double LargestShareInStep = 0.2;

    public static SeirSettings Read(Setting seir)
    {
        seir.Allow(["latent_days", "infectious_days", "groups", .. BetaMatrix.Keys, "transmissibility", "periods", "method", "step_days"]);
        var isRandom = seir["method"]?.Keyword("ode", "poisson") == "poisson";
        var groups = SeirGroup.ReadAll(seir.Required("groups"), wholePeople: isRandom);
        var settings = new SeirSettings(
            seir.Location,
            RateOf(seir.Required("latent_days")),
            RateOf(seir.Required("infectious_days")),
            groups,
            BetaMatrix.Read(seir, seir, groups),
            BetaPeriod.ReadAll(seir, groups),
            StepDays: null);

        if (seir["transmissibility"] is { } unused && (seir["periods"]?.Items() ?? []).Append(seir).All(owner => owner["beta"] is not null))
        {
            throw unused.Error("\"beta\" includes the transmissibility already. Remove this key, or give contacts in place of \"beta\".");
        }

        return isRandom ? settings with { StepDays = settings.ReadStep(seir) }
            : seir["step_days"] is { } step ? throw step.Error(
                "the equations choose their own steps. Remove this key, or add \"method: poisson\".")
            : settings;
    }

    /// <summary>The rate per day that gives a mean stay.</summary>
    public static double RateOf(Setting meanDays) => meanDays.Number() > 0
        ? 1 / meanDays.Number(ShortestStayDays, Limits.Days)
        : throw meanDays.Error("a mean stay must be above 0 days. To all but skip a state, give it a very short one, such as 1e-6.");

    private double ReadStep(Setting seir)
    {
        var stepsInDay = 1 / (seir["step_days"]?.Number(ShortestStepDays, 1) ?? DefaultStepDays);
        var blamed = seir["step_days"] ?? seir.Required("method");
        if (Math.Abs(stepsInDay - Math.Round(stepsInDay)) > 1e-9 * stepsInDay)
        {
            throw blamed.Error("a day must hold a whole number of steps. Use a step such as 0.05 or 0.01.");
        }

        var indices = Enumerable.Range(0, Groups.Count);
        var strongestForce = Periods.Select(period => period.Beta).Append(Beta)
            .Max(beta => indices.Max(row => indices.Sum(column => beta[row, column])));
        var fastest = Math.Max(strongestForce, Math.Max(Onset, Recovery)) + Groups.Max(group => group.Turnover);
        var longest = Math.Pow(10, Math.Floor(Math.Log10(LargestShareInStep / fastest)));
        return fastest / stepsInDay <= LargestShareInStep * (1 + 1e-9)
            ? 1 / Math.Round(stepsInDay)
            : throw blamed.Error(
                $"the step is too long for a rate of {Numbers.Format(Math.Round(fastest, 2))} a day. "
                + (longest >= ShortestStepDays ? $"Set \"step_days: {Numbers.Format(Math.Round(longest, 5))}\"." : "Use \"method: ode\"."));
    }
}
