using AgentEpi.Sampling;

namespace AgentEpi.Synthesis.Demography;

/// <summary>Draws categories without replacement, so that drawing it empty meets its totals exactly.</summary>
internal sealed class Urn(int[] left)
{
    public int Left(int category) => left[category];

    public void Take(int category) => left[category]--;

    public int Draw(ref RandomStream random) =>
        DrawBetween(0, left.Length - 1, ref random) ?? throw new InvalidOperationException("The urn is empty.");

    /// <summary>Draws among the categories from first to last, both included; null when none of them is left.</summary>
    public int? DrawBetween(int first, int last, ref RandomStream random)
    {
        (first, last) = (Math.Max(0, first), Math.Min(left.Length - 1, last));
        var total = 0;
        for (var category = first; category <= last; category++)
        {
            total += left[category];
        }

        if (total == 0)
        {
            return null;
        }

        var drawn = first;
        for (var ball = random.Below(total); ball >= left[drawn]; drawn++)
        {
            ball -= left[drawn];
        }

        Take(drawn);
        return drawn;
    }
}
