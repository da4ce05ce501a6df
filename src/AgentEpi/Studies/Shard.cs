using AgentEpi.Files;

namespace AgentEpi.Studies;

/// <summary>
/// One of several equal parts of a study's runs. They are dealt out in turn, so each part gets slow and quick scenarios alike.
/// </summary>
/// <param name="Number">From 1 to <paramref name="Count"/>.</param>
internal readonly record struct Shard(int Number, int Count)
{
    public const int MostShards = 1_000_000;

    /// <summary>Reads <c>3/10</c>.</summary>
    public static Shard Parse(string text)
    {
        var flag = new Location($"--shard {text}");
        if (text.Split('/') is not [var number, var count])
        {
            throw flag.Error("write the part and the number of parts, such as 3/10.");
        }

        var parts = Setting.Of(flag, count).Integer(1, MostShards);
        return new(Setting.Of(flag, number).Integer(1, parts), parts);
    }

    /// <param name="position">A run's position in its plan.</param>
    public bool Holds(long position) => position % Count == Number - 1;

    public override string ToString() => $"{Number}/{Count}";
}
