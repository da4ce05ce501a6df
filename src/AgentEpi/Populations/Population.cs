using AgentEpi.Populations.Attributes;
using AgentEpi.Populations.Scheduling;

namespace AgentEpi.Populations;

/// <summary>People, places and who is in which room when. It never changes, so all runs of a study share one.</summary>
public sealed class Population
{
    /// <summary>The name among the <see cref="Details"/> of the care staff's roster.</summary>
    internal const string RosterTable = "roster";

    internal Population(People people, Places places, Schedule schedule)
    {
        (People, Places) = (people, places);
        (Rooms, Patterns, Timetable, Homes, Fallbacks) = schedule;
    }

    /// <summary>The number of people present at any one time.</summary>
    public int PersonCount => People.Count;

    /// <summary>The number of places, homes included.</summary>
    public int PlaceCount => Places.Count;

    internal People People { get; }

    internal Places Places { get; }

    internal Rooms Rooms { get; }

    /// <summary>The patterns that visits refer to by index. The first is every day.</summary>
    internal DayPattern[] Patterns { get; }

    /// <summary>Each person's visits, in order of their start. One that runs past midnight is held as two.</summary>
    internal Timetable Timetable { get; }

    /// <summary>Each person's home room, or −1.</summary>
    internal int[] Homes { get; }

    /// <summary>In order of person.</summary>
    internal Fallback[] Fallbacks { get; }

    /// <summary>Contacts with no clock time, listed under both people. Null when there are none.</summary>
    internal Grouped<Link>? Links { get; init; }

    /// <summary>How the generator chose places, so that displaced people choose in the same way.</summary>
    internal IReadOnlyList<ChoiceRule> ChoiceRules { get; init; } = [];

    /// <summary>Further tables that describe the population, by name, such as its zones. They are stored and exported with it.</summary>
    internal IReadOnlyDictionary<string, AttributeTable> Details { get; init; } = new Dictionary<string, AttributeTable>();

    /// <summary>What the generator could not do as asked. Every study of the population repeats them.</summary>
    internal IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>For each pattern, whether it includes the day.</summary>
    internal bool[] PatternsOn(int day) => Array.ConvertAll(Patterns, pattern => pattern.Includes(day));
}
