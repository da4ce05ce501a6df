using AgentEpi.Files;
using AgentEpi.Synthesis.Demography;

namespace AgentEpi.Synthesis.Venues;

/// <summary>The ages of the members that a place takes, both ends included.</summary>
internal readonly record struct AgeRange(int Min, int Max)
{
    public static AgeRange Read(Setting? min, Setting? max, PlaceType type)
    {
        if (type.Membership is null && (min ?? max) is { } given)
        {
            throw given.Error($"ages apply only to places with \"members\", which the type \"{type.Name}\" lacks.");
        }

        var least = min?.Integer(0, Person.OldestAge) ?? 0;
        return new(least, max?.Integer(least, Person.OldestAge) ?? Person.OldestAge);
    }

    public bool Includes(int age) => age >= Min && age <= Max;

    /// <summary>The share of this range's years that are also in the other.</summary>
    public double ShareIn(AgeRange other) => Math.Max(0, Math.Min(Max, other.Max) - Math.Max(Min, other.Min) + 1.0) / (Max - Min + 1);
}
