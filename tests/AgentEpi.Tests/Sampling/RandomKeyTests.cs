using AgentEpi.Sampling;

namespace AgentEpi.Tests.Sampling;

public sealed class RandomKeyTests
{
    [Fact]
    public void Draws_are_uniform_over_seeds_replicates_and_people()
    {
        Fit.Uniform(seed => Draw(seed, 1, 1));
        Fit.Uniform(replicate => Draw(1, replicate, 1));
        Fit.Uniform(person => Draw(1, 1, person));
    }

    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(0, 1, 0)]
    [InlineData(0, 0, 1)]
    [InlineData(1, 0, -1)]
    [InlineData(1, -1, 0)]
    [InlineData(0, 1, -1)]
    public void Neighboring_seeds_replicates_and_people_are_independent(int seedStep, int replicateStep, int personStep) =>
        Fit.Independent(index => Draw(1, 1, 2 * index), index => Draw(1 + seedStep, 1 + replicateStep, (2 * index) + personStep));

    [Fact]
    public void Purposes_and_a_keys_own_stream_are_independent()
    {
        var root = RandomKey.FromSeed(3);
        Fit.Independent(person => root.With("comply").With(person).Uniform, person => root.With("leave").With(person).Uniform);
        Fit.Independent(person => root.With(person).Uniform, person => root.With(person).Stream().Uniform());
    }

    [Fact]
    public void No_two_small_addresses_share_a_draw()
    {
        var range = Enumerable.Range(0, 30).ToList();
        var draws = from seed in range from replicate in range from person in range select Draw(seed, replicate, person);
        Assert.Equal(27_000, draws.Distinct().Count());
    }

    [Fact]
    public void A_uniform_draw_is_never_zero_or_one() => Assert.True(RandomKey.ToUniform(0) > 0 && RandomKey.ToUniform(ulong.MaxValue) < 1);

    private static double Draw(int seed, int replicate, int person) => RandomKey.FromSeed(seed).With(replicate).With(person).Uniform;
}
