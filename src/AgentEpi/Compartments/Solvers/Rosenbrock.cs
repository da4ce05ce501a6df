using MathNet.Numerics.LinearAlgebra;

namespace AgentEpi.Compartments.Solvers;

/// <summary>Hairer and Wanner's RODAS: a linearly implicit method of order 4 that damps fast changes at any length of step.</summary>
internal sealed class Rosenbrock(Equations equations) : IStepper
{
    private const double Diagonal = 0.25;

    private static readonly double[][] StateWeights =
    [
        [],
        [1.544],
        [0.9466785280815826, 0.2557011698983284],
        [3.314825187068521, 2.896124015972201, 0.9986419139977817],
        [1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950],
        [1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950, 1],
    ];

    private static readonly double[][] SlopeWeights =
    [
        [],
        [-5.6688],
        [-2.430093356833875, -0.2063599157091915],
        [-0.1073529058151375, -9.594562251023355, -20.47028614809616],
        [7.496443313967647, -10.24680431464352, -33.99990352819905, 11.70890893206160],
        [8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054],
    ];

    private readonly Stages increments = new(StateWeights.Length, equations.Size);
    private readonly double[] slope = new double[equations.Size];
    private Matrix<double>? jacobian;

    public int ErrorOrder => 4;

    public void StartAt(double[] values) => jacobian = null;

    public void Try(double[] values, double days, double[] result, double[] error)
    {
        jacobian ??= equations.Jacobian(values);
        var system = (Matrix<double>.Build.DenseDiagonal(equations.Size, 1 / (Diagonal * days)) - jacobian).LU();
        for (var stage = 0; stage < StateWeights.Length; stage++)
        {
            values.CopyTo(result, 0);
            increments.AddTo(result, StateWeights[stage], 1);
            equations.Slope(result, slope);
            increments.AddTo(slope, SlopeWeights[stage], 1 / days);
            system.Solve(Vector<double>.Build.Dense(slope), Vector<double>.Build.Dense(increments[stage]));
        }

        // The last stage starts from a solution of order 3, so its increment is that solution's error.
        increments[StateWeights.Length - 1].CopyTo(error, 0);
        for (var index = 0; index < result.Length; index++)
        {
            result[index] += error[index];
        }
    }

    public void Accept(double[] values) => StartAt(values);
}
