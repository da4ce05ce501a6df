namespace AgentEpi.Compartments.Solvers;

/// <summary>Dormand and Prince's explicit Runge–Kutta method of order 5, with one of order 4 inside it for the error.</summary>
internal sealed class DormandPrince(Equations equations) : IStepper
{
    /// <summary>The last row gives the result, so the slope there is also the first of the next step.</summary>
    private static readonly double[][] Weights =
    [
        [1.0 / 5],
        [3.0 / 40, 9.0 / 40],
        [44.0 / 45, -56.0 / 15, 32.0 / 9],
        [19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729],
        [9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656],
        [35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84],
    ];

    private static readonly double[] ErrorWeights = [71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40];

    private readonly Stages slopes = new(ErrorWeights.Length, equations.Size);

    public int ErrorOrder => 5;

    public void StartAt(double[] values) => equations.Slope(values, slopes[0]);

    public void Try(double[] values, double days, double[] result, double[] error)
    {
        for (var stage = 0; stage < Weights.Length; stage++)
        {
            values.CopyTo(result, 0);
            slopes.AddTo(result, Weights[stage], days);
            equations.Slope(result, slopes[stage + 1]);
        }

        Array.Clear(error);
        slopes.AddTo(error, ErrorWeights, days);
    }

    public void Accept(double[] values) => slopes[Weights.Length].CopyTo(slopes[0], 0);
}
