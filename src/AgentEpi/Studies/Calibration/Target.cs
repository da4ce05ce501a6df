using AgentEpi.Agents;
using AgentEpi.Compartments.Derived;
using AgentEpi.Files;
using AgentEpi.Results;

namespace AgentEpi.Studies.Calibration;

/// <summary>A value that the mean of one outcome is to come within a tolerance of.</summary>
/// <param name="Ode">For the R0 of agents, the one approximation that gives it.</param>
internal sealed record Target(string Scenario, Measure Measure, double Value, double Tolerance, OdeSettings? Ode)
{
    /// <summary>Whether the outcome moves in jumps even where nothing is random.</summary>
    public bool IsDay => Measure.Name.EndsWith("_day", StringComparison.Ordinal);

    public static Target Read(Setting entry, Setting study, Func<Setting?, string> scenarioOf)
    {
        entry.Allow("outcome", "group", "scenario", "value", "tolerance", "grouping");
        var measure = Measure.OfOutcome(entry.Required("outcome"), entry["group"]);
        var isShare = measure.Name.EndsWith("attack_rate", StringComparison.Ordinal) || measure.Name == "peak_share";
        var value = isShare ? entry.Required("value").Share() : entry.Required("value").Number(0, 1e100);
        var tolerance = entry["tolerance"]?.Positive() ?? (measure.Name == "peak_day" ? 1 : value / 100);
        return tolerance > 0
            ? new(scenarioOf(entry["scenario"]), measure, value, tolerance, ReadOde(entry, study, measure))
            : throw entry.Error("a target of 0 needs a \"tolerance\".");
    }

    public double DerivedR0(IModel model, Workspace workspace) =>
        new DerivedEquations(new Derivation((AgentModel)model, Ode!), 0).Solve(0, workspace.Options.Threads, workspace.Cancellation).R0;

    private static OdeSettings? ReadOde(Setting entry, Setting study, Measure measure)
    {
        if (measure.Name != "r0" || ModelKind.Of(study) != AgentStudy.Kind)
        {
            return entry["grouping"] is { } idle ? throw idle.Error("\"grouping\" is only for the r0 of agents. Remove it.") : null;
        }

        var grouping =
            entry["grouping"] ?? throw entry.Error("agents take r0 from a derived ODE. Name one, as in \"grouping: corrected\".");
        var ode = study["ode"] ?? Setting.Of(entry.Location, text: null);
        return measure.Group == Outcome.Everyone
            ? OdeSettings.Read(ode.With(["groups"], Setting.Of(grouping.Location, grouping.Text())))
            : throw entry.Required("group").Error("r0 belongs to the whole population. Remove \"group\".");
    }
}
