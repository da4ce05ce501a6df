using AgentEpi.Sampling;

namespace AgentEpi.Tests.Files;

/// <summary>Spoils a file in a few random places, mostly with the characters that mean something to a parser.</summary>
internal static class Damage
{
    private static ReadOnlySpan<byte> Marks => ",;\t\"'\r\n :-#&*[]{}!|>%?.019YN"u8;

    public static byte[] Of(byte[] whole, ref RandomStream random)
    {
        var bytes = whole.ToList();
        for (var left = random.Between(1, 3); left > 0 && bytes.Count > 0; left--)
        {
            var at = random.Below(bytes.Count);
            bytes.RemoveRange(at, random.Chance(0.1) ? bytes.Count - at : random.Below(2));
            if (random.Chance(0.8))
            {
                bytes.Insert(at, random.Chance(0.8) ? Marks[random.Below(Marks.Length)] : (byte)random.Below(256));
            }
        }

        return [.. bytes];
    }
}
