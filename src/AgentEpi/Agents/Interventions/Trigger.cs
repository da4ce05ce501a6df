using AgentEpi.Diseases;
using AgentEpi.Files;

namespace AgentEpi.Agents.Interventions;

/// <summary>A threshold on a count, checked at the start of each day.</summary>
internal sealed class Trigger
{
    public static readonly string[] Keys = ["when", "group", "reaches", "reaches_share", "falls_to", "falls_to_share"];

    private readonly Setting? group;
    private readonly Func<int, bool>? states;
    private readonly bool isShare, isFalling, isTotal;
    private readonly double threshold;

    public Trigger(Setting setting, Disease disease)
    {
        setting.AtMostOneOf(Keys[2..]);
        var key = Array.Find(Keys[2..], each => setting[each] is not null)
            ?? throw setting.Error($"give a threshold: {string.Join(", ", Keys[2..])}.");
        (isShare, isFalling) = (key.EndsWith("share", StringComparison.Ordinal), key.StartsWith("falls", StringComparison.Ordinal));
        (group, threshold) = (setting["group"], isShare ? setting.Required(key).Share() : setting.Required(key).Number(0));
        var when = setting.Required("when")
            .Keyword(["infections", "new-infections", "infectious", .. disease.States.Select(state => state.Name)]);
        isTotal = when == "infections";
        states = when switch
        {
            "infections" or "new-infections" => null,
            "infectious" => state => disease.States[state].Infectivity > 0,
            _ => state => disease.States[state].Name == when,
        };
        if (isTotal && isFalling)
        {
            throw setting.Error("the total of infections never falls. Watch new-infections or infectious.");
        }
    }

    /// <summary>Whether it stays met once it has been, as a threshold on a running total does.</summary>
    public bool IsLasting => isTotal;

    /// <summary>The index of the watched group among the reported ones, of which the first is everyone.</summary>
    public int GroupIn(IReadOnlyList<string> groups) => group is null ? 0 : Cohorts.IndexOf(group, groups);

    public bool IsMet(IEpidemic epidemic)
    {
        var watched = GroupIn(epidemic.Groups);
        var count = states is not null ? epidemic.InStates(watched, states) : isTotal
            ? epidemic.Infections(watched)
            : epidemic.NewInfections(watched);

        // Dividing, and not multiplying, makes 7 of 100 reach a share of 0.07.
        var level = isShare ? count / epidemic.People(watched) : count;
        return isFalling ? level <= threshold : level >= threshold;
    }
}
