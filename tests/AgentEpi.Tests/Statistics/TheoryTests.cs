using AgentEpi.Statistics;
using MathNet.Numerics.Distributions;

namespace AgentEpi.Tests.Statistics;

public sealed class TheoryTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2.5)]
    [InlineData(49)]
    [InlineData(686)]
    [InlineData(200_000)]
    public void Range_of_two_groups_is_a_t_test_far_into_the_tail(double freedom)
    {
        var range = new StudentizedRange(2);
        var point = StudentT.InvCDF(0, 1, freedom, 0.975);

        Assert.All([0.01, 1, 3, 8, 20], t => Assert.Equal(1, range.Tail(t * Math.Sqrt(2), freedom) / new TTest(t, 1, freedom).P, 1e-7));
        Assert.Equal(point, range.CriticalValue(freedom) / Math.Sqrt(2), 1e-6);
        Assert.Equal(point, new TTest(0, 1, freedom).Interval.High, 1e-6);
        Assert.InRange(range.Tail(1e12, freedom), 0, 1e-11);
    }

    [Theory]
    [InlineData(3, 10, 3.877)]
    [InlineData(10, 20, 5.008)]
    [InlineData(20, 120, 5.126)]
    public void Critical_range_is_that_of_the_printed_tables(int groups, double freedom, double value) =>
        Assert.Equal(value, new StudentizedRange(groups).CriticalValue(freedom), 0.0006);

    [Fact]
    public void Homogeneous_subsets_overlap_and_leave_a_distant_sample_alone()
    {
        // The honest difference is 3.81 × √(1/10) = 1.2.
        Sample[] samples = [new(10, 2, 9), new(10, 9, 9), new(10, 0, 9), new(10, 1, 9)];

        Assert.Equal([[2, 3], [3, 0], [1]], new Tukey(samples, Anova.Of(samples)!, new(4)).HomogeneousSubsets());
    }

    [Fact]
    public void Largest_homogeneous_set_keeps_the_first_sample()
    {
        static int[] Set(params double[] widths) => Levene.LargestHomogeneousSet(
            [.. widths.Select(width => Levene.SpreadAboutMean([.. Enumerable.Range(0, 30).Select(index => width * index)]))]);

        Assert.Equal([0, 2, 4], Set(1, 10, 1.1, 0.1, 0.9));
        Assert.Equal([0], Set(10, 1, 1, 1));
    }

    [Fact]
    public void Wilson_bounds_are_the_shares_that_a_score_test_just_rejects()
    {
        var (low, high) = ConfidenceInterval.Wilson(7, 40);

        Assert.All([low, high], share => Assert.Equal(1.959964, Math.Abs(0.175 - share) / Math.Sqrt(share * (1 - share) / 40), 1e-6));
        Assert.True(low < high);
        Assert.Equal(0, ConfidenceInterval.Wilson(0, 20).Low);
        Assert.Equal(3.841459 / 23.841459, ConfidenceInterval.Wilson(0, 20).High, 1e-6);
    }

    [Fact]
    public void Holm_steps_down_never_falls_and_skips_missing_tests() =>
        Assert.Equal([0.09, double.NaN, 0.04, 0.09, 0.8], Holm.Adjust([0.04, double.NaN, 0.01, 0.03, 0.8]).Select(p => Math.Round(p, 12)));

    [Fact]
    public void Rounding_is_not_variance()
    {
        Assert.Null(TTest.OfMean(Sample.OfDifferences([(0.3, 0.2), (0.2, 0.1), (0.8, 0.7)])));
        Assert.Null(Anova.Of([Levene.SpreadAboutMean([0.1, 0.7]), Levene.SpreadAboutMean([0.2, 0.3])]));
    }
}
