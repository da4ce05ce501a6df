using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using static MathNet.Numerics.Statistics.Statistics;

namespace AgentEpi.Studies.Calibration;

/// <summary>A fitted value and its 95% interval, which is cut at the bounds.</summary>
/// <param name="Identifiable">
/// False when the data leave it free, alone or in trade with others. The interval is then the whole range.
/// </param>
internal sealed record Estimate(string Parameter, string Set, double Value, double Low, double High, bool Identifiable, bool OnBound)
{
    /// <summary>Carries the doubt in the data and the noise of the model through the slopes at the best trial.</summary>
    public static List<Estimate> All(Trials trials, Trial best, Trial check, Matrix<double> slopes)
    {
        var axes = slopes.TransposeThisAndMultiply(slopes).Evd(Symmetricity.Symmetric);
        var strengths = axes.EigenValues.Select(value => value.Real).ToList();
        var floor = Math.Max(1e-11 * strengths.Max(), 1e-12 * Math.Pow(trials.Wanted.PointwiseDivide(trials.Scales).InfinityNorm(), 2));
        var inverse = CreateMatrix.DenseOfDiagonalArray([.. strengths.Select(strength => strength > floor ? 1 / strength : 0)]);

        // Row i: how far parameter i moves when each residual does.
        var response = axes.EigenVectors * inverse * axes.EigenVectors.Transpose() * slopes.Transpose();
        var runs =
            trials.IsRandom ? best.Replicates.Concat(check.Replicates).Select(run => run.PointwiseDivide(trials.Scales)).ToList() : [];
        return [.. trials.Parameters.Select((parameter, index) =>
        {
            var (row, position) = (response.Row(index), best.Position[index]);
            var reach = double.Hypot(DataReach(trials, best, row), NoiseReach(trials, runs, row));
            var isFlat = strengths.Index().Any(axis => axis.Item <= floor && Math.Abs(axes.EigenVectors[index, axis.Index]) > 1e-3);
            var identifiable = !isFlat && reach < Math.Max(position, 1 - position);
            var (low, high) = identifiable ? (position - reach, position + reach) : (-1, 2);
            var value = best.Values[index];
            var onBound = value == parameter.Min || value == parameter.Max;
            return new Estimate(
                parameter.Name, parameter.Key, value, parameter.Unrounded(low), parameter.Unrounded(high), identifiable, onBound);
        })];
    }

    /// <summary>
    /// A tolerance counts as its target's own 95% interval. A series has the scatter of its residuals: pooled, or day by day
    /// (White's sandwich) where that gives more, as it does when large counts scatter more than small ones.
    /// </summary>
    private static double DataReach(Trials trials, Trial best, Vector<double> response)
    {
        if (trials.HasTargets)
        {
            return response.L2Norm();
        }

        var (days, freedom) = (best.Residuals.Count, best.Residuals.Count - trials.Parameters.Count);
        var spread =
            Math.Max(response.L2Norm() * best.Residuals.L2Norm(), response.PointwiseMultiply(best.Residuals).L2Norm() * Math.Sqrt(days));
        return StudentT.InvCDF(0, 1, freedom, 0.975) * spread / Math.Sqrt(freedom);
    }

    /// <summary>
    /// A target is a mean, so only the noise of ours counts. An observed outbreak is a single run, with all the chance of one.
    /// </summary>
    private static double NoiseReach(Trials trials, List<Vector<double>> runs, Vector<double> response) => runs.Count == 0
        ? 0
        : StudentT.InvCDF(0, 1, runs.Count - 1, 0.975) * runs.Select(response.DotProduct).StandardDeviation()
            * Math.Sqrt((1.0 / trials.Replicates) + (trials.HasTargets ? 0 : 1));
}
