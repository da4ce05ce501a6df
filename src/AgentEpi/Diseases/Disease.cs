using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Diseases;

/// <summary>How a disease spreads and the states through which it takes a person.</summary>
/// <param name="Transmissibility">Infections a minute between two people in one room, at infectivity 1.</param>
/// <param name="States"><c>susceptible</c> and then the file's states, in its order.</param>
internal sealed record Disease(double Transmissibility, IReadOnlyList<DiseaseState> States)
{
    public const int Susceptible = 0;

    /// <summary>The state in which an infection starts.</summary>
    public const int FirstInfected = 1;

    /// <summary>States are numbered in a byte, with room for markers.</summary>
    private const int MostStates = 250;

    public static Disease Read(Setting setting)
    {
        setting.CheckFormat(1);
        setting.Allow("format", "name", "transmissibility", "states");
        var states = setting.Required("states");
        if (states.Entries().Count is 0 or > MostStates)
        {
            throw states.Error($"a disease has from 1 to {MostStates} states.");
        }

        if (states["susceptible"] is { } implied)
        {
            throw implied.Error("the state \"susceptible\" is implied. List only the states that follow infection.");
        }

        List<string> names = ["susceptible", .. states.Entries().Keys];
        return new(
            setting.Required("transmissibility").Number(0, 1000),
            [new(names[Susceptible]), .. states.Entries().Select(entry => ReadState(entry.Key, entry.Value, names))]);
    }

    /// <summary>The index of the state that a setting names.</summary>
    public int StateNamed(Setting name) => IndexOf(name, [.. States.Select(state => state.Name)]);

    private static int IndexOf(Setting name, List<string> names) => names.IndexOf(name.Text()) is >= 0 and var index
        ? index
        : throw name.Error($"the disease has no state \"{name.Text()}\". {Spelling.Suggest(name.Text(), names)}");

    private static DiseaseState ReadState(string name, Setting setting, List<string> names)
    {
        setting.Allow("days", "next", "infectivity", "symptomatic", "severe", "absent", "outcome");
        if ((setting["days"] is null) != (setting["next"] is null))
        {
            throw setting.Error("give both \"days\" and \"next\", or neither for a state that is never left.");
        }

        var state = new DiseaseState(name)
        {
            Duration = setting["days"] is { } days ? Duration.Read(days) : null,
            Next = setting["next"] is { } next ? ReadBranches(next, names) : [],
            Infectivity = setting["infectivity"]?.Number(0, 1000) ?? 0,
            IsSymptomatic = setting["symptomatic"]?.Flag() ?? false,
            IsSevere = setting["severe"]?.Flag() ?? false,
            IsAbsent = setting["absent"]?.Flag() ?? false,
            Outcome = setting["outcome"]?.Text(),
        };
        return state is { IsAbsent: true, Infectivity: > 0 }
            ? throw setting.Error("people who are absent meet nobody, so the state cannot have an infectivity.")
            : state;
    }

    private static List<Branch> ReadBranches(Setting next, List<string> names)
    {
        if (!next.IsList)
        {
            return [new(Selector.Everything, ReadShares(next, names))];
        }

        var branches = next.Items()
            .Select(item => new Branch(Selector.Read(item.Allow("who", "to")["who"]), ReadShares(item.Required("to"), names))).ToList();
        return branches.Count > 0 && branches.FindIndex(branch => branch.Who.IsEverything) == branches.Count - 1
            ? branches
            : throw next.Error("give every branch a \"who\" but the last, which takes everyone else.");
    }

    private static (int, double)[] ReadShares(Setting to, List<string> names) => to.IsMap
        ? [.. to.Shares().Select(share => (State: IndexOf(Setting.Of(share.Value.Location, share.Name), names), share.Share))
        .Where(each => each.Share > 0)]
        : [(IndexOf(to, names), 1)];
}
