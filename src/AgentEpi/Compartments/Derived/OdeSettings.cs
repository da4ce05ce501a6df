using AgentEpi.Contacts;
using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Compartments.Derived;

/// <summary>The <c>ode</c> key of an agent study: which approximations to derive, and how close is close enough.</summary>
/// <param name="Group">The reported group on which agents and equations are compared; null for everyone.</param>
/// <param name="Museums">The places whose visitors the <c>museum</c> grouping sets apart.</param>
internal sealed record OdeSettings(IReadOnlyList<Setting> Groupings, Setting? Group, Selector Museums, Tolerance Tolerance)
{
    /// <summary>The name, among the groupings, of the approximation that allows for repeated contacts.</summary>
    public const string Corrected = "corrected";

    public static OdeSettings Read(Setting setting)
    {
        setting.Allow("groups", "compare_on", "museums", "tolerance");
        var groupings = setting.Required("groups").Items();
        return groupings.Count == 0 || groupings.DistinctBy(name => Spelling.Header(name.Text())).Count() < groupings.Count
            ? throw setting.Required("groups")
            .Error($"list one or more groupings, each once, such as [{string.Join(", ", Grouping.BuiltIn)}, {Corrected}].")
            : new(groupings, setting["compare_on"], setting["museums"] is { } museums ? Selector.Read(museums) : Grouping.BigMuseums,
            Tolerance.Read(setting["tolerance"]));
    }
}
