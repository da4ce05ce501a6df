using MathNet.Numerics.LinearAlgebra;

namespace AgentEpi.Studies.Calibration;

/// <summary>What the model gave for one set of values.</summary>
/// <param name="Replicates">For each replicate, its answer to each target or observed day.</param>
/// <param name="Residuals">The mean answers less those wanted, in units of their tolerance.</param>
internal sealed record Trial(double[] Values, Vector<double> Position, IReadOnlyList<Vector<double>> Replicates, Vector<double> Residuals)
{
    public double Cost => Residuals.DotProduct(Residuals);

    public double Mean(int index) => Replicates.Average(replicate => replicate[index]);
}
