namespace AgentEpi.Sampling;

/// <summary>The draws that follow from one <see cref="RandomKey"/>. It is a mutable value: pass it by <c>ref</c>.</summary>
internal struct RandomStream(ulong state)
{
    /// <summary>A draw from (0, 1), both ends excluded.</summary>
    public double Uniform() => RandomKey.ToUniform(Next());

    public bool Chance(double probability) => Uniform() < probability;

    /// <summary>A whole number from 0 up to but not including <paramref name="count"/>.</summary>
    public int Below(int count) => (int)Math.BigMul(Next(), (ulong)count, out _);

    /// <summary>A whole number from <paramref name="min"/> to <paramref name="max"/>, both included.</summary>
    public int Between(int min, int max) => min + Below(max - min + 1);

    /// <summary>An exponential draw with mean 1.</summary>
    public double Exponential() => -Math.Log(Uniform());

    /// <summary>A standard normal draw, by Box and Muller's transform.</summary>
    public double Normal() => Math.Sqrt(2 * Exponential()) * Math.Cos(2 * Math.PI * Uniform());

    /// <summary>The number of trials up to and including the first success: 1 or more, with the given mean.</summary>
    public int Geometric(double mean) =>
        mean <= 1 ? 1 : 1 + (int)Math.Min(int.MaxValue / 2, Exponential() / -Math.Log(1 - Math.Max(1 / mean, 1e-15)));

    public void Shuffle<T>(Span<T> items)
    {
        for (var last = items.Length - 1; last > 0; last--)
        {
            var other = Below(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }

    private ulong Next() => RandomKey.Mix(state += 0x9E3779B97F4A7C15);
}
