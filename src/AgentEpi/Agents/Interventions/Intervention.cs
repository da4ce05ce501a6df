using AgentEpi.Diseases;
using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Agents.Interventions;

/// <summary>An intervention as the study describes it. It never changes; each run starts a <see cref="Measure"/> of its own.</summary>
internal abstract class Intervention
{
    private static readonly string[] CommonKeys = ["type", "name", "who", "compliance", "start", "days", "stop", "repeat"];

    /// <param name="ownKeys">The keys that this type takes beside the common ones; <c>where</c> is one of them.</param>
    protected Intervention(Setting setting, Disease disease, params string[] ownKeys)
    {
        Setting = setting.Allow([.. CommonKeys, .. ownKeys]);
        (Who, Where, Timing) = (Selector.Read(setting["who"]), Selector.Read(setting["where"]), Timing.Read(setting, disease));
        (Type, Compliance) = (Spelling.Keyword(setting.Required("type").Text()), setting["compliance"]?.Share() ?? 1);
        ComplianceKey = setting["name"]?.Text() ?? $"{Type} {Who} {Where}";
    }

    public Setting Setting { get; }

    public string Type { get; }

    public Selector Who { get; }

    public Selector Where { get; }

    public Timing Timing { get; }

    public double Compliance { get; }

    /// <summary>The name, or else the type and selectors, so that the same people comply in every scenario.</summary>
    public string ComplianceKey { get; }

    /// <summary>Whether it treats people alike whatever their health, so that a change in mixing describes it in full.</summary>
    public virtual bool IsBlanket => false;

    public virtual Phase Phase => Phase.Response;

    /// <summary>For how many days past it needs to know who met whom.</summary>
    public virtual int DaysLookedBack => 0;

    /// <summary>Checks the settings against the population and the scenario's other interventions, before any run.</summary>
    public virtual void Check(AgentModel model)
    {
        model.World.People(Who);
        model.World.Places(Where);
        Timing.CheckGroups(model.Cohorts.GroupNames);
    }

    public abstract Measure Start(AgentRun run);

    /// <summary>Reads shares by state. A single number stands for every infectious state.</summary>
    /// <param name="otherwise">The share for a state that is not named.</param>
    protected static double[] ReadByState(Setting setting, Disease disease, double otherwise)
    {
        var shares = disease.States.Select(state => !setting.IsMap && state.Infectivity > 0 ? setting.Share() : otherwise).ToArray();
        foreach (var (name, share) in setting.IsMap ? setting.Entries() : new Dictionary<string, Setting>())
        {
            shares[disease.StateNamed(Setting.Of(share.Location, name))] = share.Share();
        }

        return shares;
    }

    protected int ReadDays(string key, int otherwise, int min = 0) => Setting[key]?.Integer(min, Limits.Days) ?? otherwise;
}
