using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace AgentEpi.Statistics;

/// <summary>A t-test of whether a difference is 0. Each way of making one gives null when there is no variance to test against.</summary>
internal sealed record TTest(double Difference, double StandardError, double DegreesOfFreedom)
{
    public double Statistic => Difference / StandardError;

    /// <summary>Two-sided.</summary>
    public double P => BothTails(Statistic);

    /// <summary>One-sided, where the alternative is a difference below 0.</summary>
    public double PLess => Difference < 0 ? P / 2 : 1 - (P / 2);

    public double PGreater => Difference > 0 ? P / 2 : 1 - (P / 2);

    public ConfidenceInterval Interval => ConfidenceInterval.Around(Difference, CriticalValue() * StandardError);

    /// <summary>Of a sample's mean. Given <see cref="Sample.OfDifferences"/>, this is the paired test.</summary>
    public static TTest? OfMean(Sample sample) =>
        sample.Varies ? new(sample.Mean, Math.Sqrt(sample.VarianceOfMean), sample.Count - 1) : null;

    /// <summary>For independent samples with equal variances.</summary>
    public static TTest? Student(Sample first, Sample second)
    {
        var freedom = first.Count + second.Count - 2;
        var pooled = (first.SumOfSquares + second.SumOfSquares) / freedom;
        return pooled > 0 ? new(first.Mean - second.Mean, Math.Sqrt(pooled * ((1.0 / first.Count) + (1.0 / second.Count))), freedom) : null;
    }

    /// <summary>For independent samples with any variances, and two values or more each.</summary>
    public static TTest? Welch(Sample first, Sample second)
    {
        var variance = first.VarianceOfMean + second.VarianceOfMean;
        return variance > 0 && first.Count > 1 && second.Count > 1
            ? new(first.Mean - second.Mean, Math.Sqrt(variance), 1 / (Part(first) + Part(second)))
            : null;

        double Part(Sample sample) => Math.Pow(sample.VarianceOfMean / variance, 2) / (sample.Count - 1);
    }

    /// <summary>Computed as a tail, so that a tiny p keeps its digits.</summary>
    private double BothTails(double t) =>
        SpecialFunctions.BetaRegularized(DegreesOfFreedom / 2, 0.5, DegreesOfFreedom / (DegreesOfFreedom + (t * t)));

    /// <summary>
    /// The tail is convex, so Newton's steps from the normal point rise to the answer, and far sooner than a bracketing search.
    /// </summary>
    private double CriticalValue()
    {
        double t = ConfidenceInterval.NormalPoint, step;
        do
        {
            step = (BothTails(t) - ConfidenceInterval.Alpha) / (2 * StudentT.PDF(0, 1, DegreesOfFreedom, t));
            t += step;
        }
        while (step > 1e-7);
        return t;
    }
}
