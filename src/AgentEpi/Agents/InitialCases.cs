using AgentEpi.Diseases;
using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Agents;

/// <summary>One entry of <c>initial</c>: people who are in a state from day 0. With neither count nor share, all who match.</summary>
internal sealed record InitialCases(Location Location, Selector Who, int State, int? Count, double? Share)
{
    public static InitialCases Read(Setting setting, Disease disease)
    {
        setting.Allow("who", "state", "count", "share").AtMostOneOf("count", "share");
        var state = setting["state"] is { } name ? disease.StateNamed(name) : Disease.FirstInfected;
        return state == Disease.Susceptible ? throw setting.Error("everyone who is not listed starts as susceptible. Choose another state.")
            : (setting["who"] ?? setting["count"] ?? setting["share"]) is null
            ? throw setting.Error("give \"count\", \"share\" or \"who\".")
            : new(setting.Location, Selector.Read(setting["who"]), state, setting["count"]?.Integer(0), setting["share"]?.Share());
    }
}
