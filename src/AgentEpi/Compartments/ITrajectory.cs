namespace AgentEpi.Compartments;

/// <summary>One course of a <see cref="FlowModel"/> from time 0, followed piece by piece. Time is in days.</summary>
internal interface ITrajectory
{
    double Time { get; }

    /// <summary>The people in each compartment now.</summary>
    ReadOnlySpan<double> State { get; }

    double this[Compartment compartment] { get; }

    /// <summary>The people counted since time 0.</summary>
    double this[Counter counter] { get; }

    /// <summary>Moves on to a time that is not before <see cref="Time"/>.</summary>
    void AdvanceTo(double time, CancellationToken cancellation = default);
}
