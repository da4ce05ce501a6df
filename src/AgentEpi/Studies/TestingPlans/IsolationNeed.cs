using AgentEpi.Compartments.CareHomes;
using AgentEpi.Results;

namespace AgentEpi.Studies.TestingPlans;

/// <summary>The lowest isolation rate that holds one scenario's residents to a target attack rate.</summary>
/// <param name="Point">The sweep's values.</param>
/// <param name="R0">The true R0 under the plan, with no isolation.</param>
/// <param name="Isolation">NaN if even full isolation misses the target.</param>
/// <param name="AttackRate">At that rate, or else at full isolation.</param>
/// <param name="StandardError">Of <paramref name="AttackRate"/>. NaN for a single run.</param>
internal sealed record IsolationNeed(
    Cell[] Point, string Scenario, CareHomeSettings Home, double R0, double WithoutIsolation, double Isolation, double AttackRate,
    double StandardError)
{
    public bool IsReachable => !double.IsNaN(Isolation);
}
