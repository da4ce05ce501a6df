using AgentEpi.Studies.Calibration;

namespace AgentEpi.Studies.TestingPlans;

/// <summary><c>testing-plan.json</c>: how the tables beside it were made.</summary>
internal sealed record TestingPlanRecord : JobRecord
{
    public const string FileName = "testing-plan.json";

    public required double TargetAttackRate { get; init; }

    /// <summary>The residents' outcome that is divided by their number to give the attack rate.</summary>
    public required string Counted { get; init; }

    public required IReadOnlyList<string> Scenarios { get; init; }

    /// <summary>The short names of the settings swept.</summary>
    public required IReadOnlyList<string> Sweep { get; init; }
}
