using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Synthesis.Census;

/// <summary>How many households, or people, that match a selector each area of one level is to have.</summary>
/// <param name="Given">For each area, as its source gives it; NaN where it gives none.</param>
internal sealed record Control(string Name, Location Location, Level Level, bool CountsPeople, Selector Who, double[] Given)
{
    /// <summary>What an error of one costs.</summary>
    public double Importance { get; init; } = DefaultImportance(CountsPeople);

    /// <summary>The index of the table that it came from; −1 for a field of the zones.</summary>
    public int Table { get; init; } = -1;

    /// <summary>Whether only its proportion to the others of its group matters.</summary>
    public bool IsShare { get; init; }

    public bool IsZoneTotal => Who.IsEverything && Level.Name == Level.Zone;

    public string Unit => CountsPeople ? "people" : "households";

    /// <summary>A household weighs more than a person, or controls of people would decide alone: it holds several of them.</summary>
    public static double DefaultImportance(bool countsPeople) => countsPeople ? 1 : 4;

    /// <summary>The selector of those whose column holds a value, or lies in a range.</summary>
    public static Selector Where(string column, Setting condition) =>
        Selector.Read(Setting.Of(condition.Location, new OrderedDictionary<string, Setting> { [column] = condition }));
}
