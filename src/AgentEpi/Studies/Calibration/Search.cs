using AgentEpi.Sampling;
using AgentEpi.Statistics.Sensitivity;
using MathNet.Numerics.LinearAlgebra;

namespace AgentEpi.Studies.Calibration;

/// <summary>
/// Least squares within bounds, in few trials: Gauss–Newton steps inside a trust region. Slopes are measured over wide steps where the
/// model is noisy, and between measurements each trial corrects them by Broyden's rule, which costs no runs.
/// </summary>
internal sealed class Search(Trials trials)
{
    private const double NarrowStep = 1e-4;
    private const double WideStep = 0.1;
    private const double FirstRadius = 0.3;
    private const int MostStarts = 4;
    private const int SettlingSteps = 6;

    /// <summary>Within this many tolerances of the targets, noise can hide which of two trials is the better.</summary>
    private const double NearTolerances = 6;

    /// <summary>A budget of this many trials for each parameter leaves room to look over the whole range first.</summary>
    private const int AmpleTrials = 100;

    private int Count => trials.Parameters.Count;

    /// <summary>The trials left, after those that the final slopes and the check will need.</summary>
    private int Spare => trials.Budget - trials.Done.Count - (2 * Count) - 1;

    private double UsualStep => trials.IsSmooth ? NarrowStep : WideStep;

    /// <returns>The best trial, and whether its descent came to rest before the budget ran out.</returns>
    public (Trial Best, bool Rested) Run(double[] start, RandomKey key)
    {
        var sequence = new SobolSequence(Count, key);
        var isAmple = trials.Budget >= AmpleTrials * Count;
        List<Trial> Survey(int points) =>
            [.. trials.At(Enumerable.Range(0, points).Select(index => sequence[index])).OrderBy(trial => trial.Cost)];

        var best = Descend(trials.At([start])[0]);
        if (Suffices(best) && (trials.HasTargets || !isAmple))
        {
            return best;
        }

        // The start may lie where no epidemic takes off, or in the wrong valley.
        foreach (var other in Survey(Math.Clamp(Spare / 3, 0, 16 * Count)).Take(MostStarts - 1))
        {
            var found = Descend(other);
            best = found.Best.Cost < best.Best.Cost * (found.Rested || !best.Rested ? 1 : 0.999) ? found : best;
            if (trials.HasTargets && Suffices(best))
            {
                break;
            }
        }

        return best;
    }

    /// <summary>The change of each residual with each position, by central differences that stop at the bounds.</summary>
    public Matrix<double> Slopes(Trial center) => Slopes(center, trials.IsSmooth ? NarrowStep : WideStep / 2);

    /// <summary>The step that the slopes favor among those within the bounds and the radius, by Levenberg's damping.</summary>
    private static Vector<double> Step(Trial from, Matrix<double> slopes, double radius)
    {
        var (normal, gradient) = (slopes.TransposeThisAndMultiply(slopes), slopes.TransposeThisAndMultiply(from.Residuals));
        var free = gradient.MapIndexed((index, slope) => from.Position[index] == (slope > 0 ? 0 : 1) ? 0.0 : 1, Zeros.Include);
        (normal, gradient) = (normal.PointwiseMultiply(free.OuterProduct(free)), gradient.PointwiseMultiply(free));
        for (var damping = (1e-12 * normal.Trace()) + 1e-100; ; damping *= 2)
        {
            var step = -(normal + CreateMatrix.DenseDiagonal(free.Count, damping)).Solve(gradient);
            var bounded = (from.Position + step).Map(position => Math.Clamp(position, 0, 1), Zeros.Include) - from.Position;
            if (step.InfinityNorm() < 1e-14 || (step.InfinityNorm() <= radius && Gain(from, slopes, bounded) > 0))
            {
                return bounded;
            }
        }
    }

    private static double Gain(Trial from, Matrix<double> slopes, Vector<double> step) =>
        from.Cost - Math.Pow((from.Residuals + (slopes * step)).L2Norm(), 2);

    private bool Suffices((Trial Best, bool Rested) found) => trials.HasTargets ? found.Best.Residuals.InfinityNorm() <= 1 : found.Rested;

    /// <summary>The search aims well inside the tolerances, so that other draws meet them too.</summary>
    private bool IsOnTarget(Trial trial) => trials.HasTargets && trial.Residuals.InfinityNorm() <= (trials.IsSmooth ? 1e-4 : 0.3);

    /// <summary>A gain too small to pursue. For a noisy series, that of a move by half a standard error.</summary>
    private double Negligible(Trial trial) => (1e-16 * Math.Pow(trials.Wanted.PointwiseDivide(trials.Scales).L2Norm(), 2))
        + (trial.Cost * (trials.IsSmooth ? 1e-7 : trials.HasTargets ? 0.01 : 0.25 / (trial.Residuals.Count - Count)));

    private (Trial Best, bool Rested) Descend(Trial best)
    {
        var width = UsualStep;
        while (!IsOnTarget(best))
        {
            if (Spare <= 2 * Count)
            {
                return (best, false);
            }

            var (before, slopes) = (best, Slopes(best, width));
            best = Follow(best, slopes);
            if (trials.IsRandom && trials.HasTargets && best.Residuals.InfinityNorm() <= NearTolerances)
            {
                best = Settle(best, slopes);
                if (Suffices((best, true)))
                {
                    break;
                }
            }

            if (before.Cost - best.Cost <= Negligible(before))
            {
                // Wide differences can mislead where the model bends, so narrower ones get a turn before the search gives up.
                if (trials.IsSmooth || width < WideStep / 3 || (trials.HasTargets && Suffices((best, true))))
                {
                    return (best, Spare > 0);
                }

                width /= 2;
            }
        }

        return (best, true);
    }

    /// <summary>Takes steps from one measurement of the slopes for as long as they pay.</summary>
    private Trial Follow(Trial best, Matrix<double> slopes)
    {
        var (radius, first) = (FirstRadius, best);
        for (var misses = 0; Spare > 0 && !IsOnTarget(best) && misses < (trials.IsSmooth && best == first ? 12 : 2);)
        {
            var step = Step(best, slopes, radius);
            if (Gain(best, slopes, step) <= Negligible(best))
            {
                break;
            }

            var next = trials.At([best.Position + step])[0];
            var (moved, isBetter) = (next.Position - best.Position, next.Cost < best.Cost - Negligible(best));

            // Over a short step the difference is mostly noise, and a failed step says less than exact slopes do.
            if (trials.IsSmooth ? isBetter : moved.InfinityNorm() > WideStep / 8)
            {
                slopes += (next.Residuals - best.Residuals - (slopes * moved)).OuterProduct(moved) / moved.DotProduct(moved);
            }

            (radius, misses) = isBetter ? (Math.Min(FirstRadius, 2 * radius), misses) : (step.InfinityNorm() / 2.5, misses + 1);
            best = next.Cost < best.Cost ? next : best;
        }

        return best;
    }

    /// <summary>Takes ever shorter steps whether they pay or not, so that noise averages out (Robbins and Monro 1951).</summary>
    private Trial Settle(Trial best, Matrix<double> slopes)
    {
        var last = best;
        for (var steps = 0; steps < SettlingSteps && Spare > 0 && !Suffices((best, true)); steps++)
        {
            last = trials.At([last.Position + (Step(last, slopes, FirstRadius) * 2 / (steps + 2))])[0];
            best = last.Cost < best.Cost || Suffices((last, true)) ? last : best;
        }

        return best;
    }

    private Matrix<double> Slopes(Trial center, double width)
    {
        Vector<double> Beside(int index, int sign)
        {
            var (parameter, position) = (trials.Parameters[index], center.Position.Clone());
            var neighbor = parameter.PositionOf(Math.Clamp(center.Values[index] + sign, parameter.Min, parameter.Max));
            position[index] += sign * Math.Max(width, parameter.IsWhole ? Math.Abs(neighbor - position[index]) : 0);
            return position;
        }

        var sides = trials.At(Enumerable.Range(0, Count).SelectMany(index => (Vector<double>[])[Beside(index, -1), Beside(index, 1)]));
        return CreateMatrix.DenseOfColumnVectors(sides.Chunk(2).Select((pair, index) =>
            (pair[1].Residuals - pair[0].Residuals) / Math.Max(1e-12, pair[1].Position[index] - pair[0].Position[index])));
    }
}
