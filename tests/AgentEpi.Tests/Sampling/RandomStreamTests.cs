using AgentEpi.Sampling;
using MathNet.Numerics.Distributions;

namespace AgentEpi.Tests.Sampling;

public sealed class RandomStreamTests
{
    private RandomStream random = RandomKey.FromSeed(7).Stream();

    [Fact]
    public void Successive_draws_are_uniform_and_independent() => Fit.Independent(_ => random.Uniform(), _ => random.Uniform());

    [Fact]
    public void Whole_numbers_are_even_and_include_both_ends() => Fit.Evenly(11, _ => random.Between(5, 15) - 5);

    [Fact]
    public void Exponential_draws_follow_their_distribution() => Fit.Uniform(_ => 1 - Math.Exp(-random.Exponential()));

    [Fact]
    public void Normal_draws_follow_their_distribution() => Fit.Uniform(_ => Normal.CDF(0, 1, random.Normal()));

    [Fact]
    public void Geometric_draws_start_at_one_and_follow_their_distribution()
    {
        double[] shares = [0, .. Enumerable.Range(0, 15).Select(failures => Math.Pow(0.75, failures) / 4), Math.Pow(0.75, 15)];
        Fit.Shares(shares, _ => Math.Min(16, random.Geometric(mean: 4)));
        Assert.Equal(1, random.Geometric(mean: 1));
    }

    [Fact]
    public void A_shuffle_makes_every_order_equally_often()
    {
        OrderedDictionary<string, bool> orders = [];
        Fit.Evenly(24, _ =>
        {
            var letters = "abcd".ToCharArray();
            random.Shuffle<char>(letters);
            orders.TryAdd(new string(letters), true, out var order);
            return order;
        });
    }

    [Fact]
    public void A_weighted_choice_follows_its_weights_and_never_picks_a_zero()
    {
        var choice = new WeightedChoice([0, 1, 0, 6, 3, 0]);
        Fit.Shares([0, 0.1, 0, 0.6, 0.3, 0], _ => choice.Pick(random.Uniform()));
        Assert.Equal((1, 4), (choice.Pick(RandomKey.ToUniform(0)), choice.Pick(RandomKey.ToUniform(ulong.MaxValue))));
    }
}
