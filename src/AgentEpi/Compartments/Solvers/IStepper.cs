namespace AgentEpi.Compartments.Solvers;

/// <summary>A way to take one step along <see cref="Equations"/> and to estimate its error.</summary>
internal interface IStepper
{
    /// <summary>The power of the step's length with which the estimated error grows.</summary>
    int ErrorOrder { get; }

    /// <summary>Forgets earlier steps, since the equations may have changed.</summary>
    void StartAt(double[] values);

    void Try(double[] values, double days, double[] result, double[] error);

    /// <summary>Makes the last result the start of the next step.</summary>
    void Accept(double[] values);
}
