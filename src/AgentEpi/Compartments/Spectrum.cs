using MathNet.Numerics.LinearAlgebra;

namespace AgentEpi.Compartments;

/// <summary>What the eigenvalues of a small square matrix say.</summary>
internal static class Spectrum
{
    /// <summary>The largest modulus of an eigenvalue; 0 for an empty matrix.</summary>
    public static double Radius(Matrix<double> matrix) => Eigenvalues(matrix).Max(value => value.Magnitude);

    public static double Radius(double[,] matrix) => Radius(Matrix<double>.Build.DenseOfArray(matrix));

    /// <summary>The largest real part of an eigenvalue. For a Jacobian, it is the rate at which a small disturbance grows.</summary>
    public static double GrowthRate(Matrix<double> matrix) => Eigenvalues(matrix).Max(value => value.Real);

    private static IEnumerable<System.Numerics.Complex> Eigenvalues(Matrix<double> matrix)
    {
        // The iteration does not end on NaN, and large entries would overflow in it.
        var largest = matrix.Enumerate().Aggregate(0.0, (most, entry) => Math.Max(most, Math.Abs(entry)));
        return !double.IsFinite(largest) ? throw new ArgumentException("The matrix holds a value that is not finite.", nameof(matrix))
            : largest == 0 ? [0]
            : matrix.Map(entry => entry / largest).Evd(Symmetricity.Asymmetric).EigenValues.Select(value => value * largest);
    }
}
