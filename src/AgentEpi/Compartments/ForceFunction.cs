namespace AgentEpi.Compartments;

/// <summary>
/// Fills in every force of infection, per person and day, from the people in each compartment. It is smooth in the state, and
/// what it does may change only between two calls of <see cref="ITrajectory.AdvanceTo"/>.
/// </summary>
internal delegate void ForceFunction(ReadOnlySpan<double> state, Span<double> forces);
