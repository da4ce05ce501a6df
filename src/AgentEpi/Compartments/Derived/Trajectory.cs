namespace AgentEpi.Compartments.Derived;

/// <summary>What one approximation predicts for the group on which it is judged.</summary>
/// <param name="Infectious">At the middle of each day, since an agent holds a state for the whole of one.</param>
/// <param name="FirstMixing">How the groups mix on day 0, from which <paramref name="R0"/> follows.</param>
internal sealed record Trajectory(double R0, double AttackRate, double[] NewInfections, double[] Infectious, Mixing FirstMixing);
