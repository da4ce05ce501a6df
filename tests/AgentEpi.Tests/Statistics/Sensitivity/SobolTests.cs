using System.Numerics;
using AgentEpi.Sampling;
using AgentEpi.Statistics.Sensitivity;

namespace AgentEpi.Tests.Statistics.Sensitivity;

public sealed class SobolTests
{
    /// <summary>There are φ(2ⁿ − 1) / n of degree n.</summary>
    [Fact]
    public void Primitive_polynomials_are_as_many_as_theory_says() => Assert.Equal(
        [1, 1, 2, 2, 6, 6, 18, 16, 48],
        SobolSequence.PrimitivePolynomials().TakeWhile(each => each < 1024).CountBy(each => BitOperations.Log2((uint)each))
            .Select(each => each.Value));

    [Fact]
    public void Each_coordinate_fills_every_equal_part_and_the_first_two_fill_every_box()
    {
        var sequence = new SobolSequence(100, RandomKey.FromSeed(3));
        var points = Enumerable.Range(0, 256).Select(index => sequence[index]).ToList();

        Assert.All(Enumerable.Range(0, 100),
            axis => Assert.Equal(Enumerable.Range(0, 256), points.Select(point => (int)(256 * point[axis])).Order()));
        Assert.All(Enumerable.Range(0, 9),
            bits => Assert.Distinct(points.Select(point => ((int)(point[0] * (1 << bits)), (int)(point[1] * (256 >> bits))))));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Ishigami_function_has_its_known_indices(int seed)
    {
        var (first, second, joint) =
            (Math.Pow(1 + (0.1 * Math.Pow(Math.PI, 4) / 5), 2) / 2, 49.0 / 8, 0.01 * Math.Pow(Math.PI, 8) * 8 / 225);
        var variance = first + second + joint;
        var analysis = Analyze(3, 8192, seed, point =>
        {
            var x = Array.ConvertAll(point, uniform => Math.PI * ((2 * uniform) - 1));
            return Math.Sin(x[0]) + (7 * Math.Pow(Math.Sin(x[1]), 2)) + (0.1 * Math.Pow(x[2], 4) * Math.Sin(x[0]));
        });

        Assert.Equal(Math.Sqrt(variance), analysis.StandardDeviation, 0.01);
        var indices = analysis.Indices.SelectMany(each => new[] { each.FirstOrder, each.Total });
        Assert.All(indices.Zip([first, first + joint, second, second, 0, joint]), each =>
        {
            Assert.Equal(each.Second / variance, each.First.Value, 0.01);
            Assert.InRange(each.Second / variance, each.First.Low, each.First.High);
            Assert.InRange(each.First.High - each.First.Low, 0.005, 0.08);
        });
    }

    [Fact]
    public void Twenty_inputs_of_a_sum_share_its_variance_by_their_squared_weights_whatever_its_mean()
    {
        var analysis = Analyze(20, 2048, 1, point => 1e6 + point.Select((uniform, input) => input * uniform).Sum());

        Assert.All(analysis.Indices.Index(), each => Assert.Equal(each.Index * each.Index / 2470.0, each.Item.FirstOrder.Value, 0.01));
        Assert.Equal(new(0, 0, 0), analysis.Indices[0].Total);
    }

    [Fact]
    public void Constant_has_no_indices_and_a_rare_event_has_finite_ones()
    {
        Assert.Empty(Analyze(2, 16, 1, _ => 0.1).Indices);
        Assert.Empty(Analyze(2, 16, 1, _ => 0).Indices);
        var (first, total) = Analyze(2, 16, 1, point => point[0] < 1.0 / 16 ? 1 : 0).Indices[0];
        Assert.True(double.IsFinite(first.Low + first.High + total.Low + total.High));
    }

    private static SobolAnalysis Analyze(int inputs, int samples, int seed, Func<double[], double> function)
    {
        var sequence = new SobolSequence(2 * inputs, RandomKey.FromSeed(seed));
        return SobolAnalysis.Of(
            [.. Enumerable.Range(0, samples).Select(sample => SobolAnalysis.Points(sequence[sample]).Select(function).ToArray())],
            RandomKey.FromSeed(seed));
    }
}
