using AgentEpi.Files;
using AgentEpi.Populations;

namespace AgentEpi.Agents.Interventions;

/// <summary>An intervention as the study describes it. It never changes; each run starts a <see cref="Measure"/> of its own.</summary>
internal abstract class Intervention
{
    private static readonly string[] CommonKeys = ["type", "name", "who", "where", "compliance", "start", "days"];

    /// <param name="ownKeys">The keys that this type takes beside the common ones.</param>
    protected Intervention(Setting setting, params string[] ownKeys)
    {
        setting.Allow([.. CommonKeys, .. ownKeys]);
        (Who, Where, Timing) = (Selector.Read(setting["who"]), Selector.Read(setting["where"]), Timing.Read(setting));
        Compliance = setting["compliance"]?.Share() ?? 1;
        ComplianceKey = setting["name"]?.Text() ?? $"{Spelling.Keyword(setting.Required("type").Text())} {Who} {Where}";
    }

    public Selector Who { get; }

    public Selector Where { get; }

    public Timing Timing { get; }

    public double Compliance { get; }

    /// <summary>The name, or else the type and selectors, so that the same people comply in every scenario.</summary>
    public string ComplianceKey { get; }

    public static Intervention Read(Setting setting) => setting.Required("type").Keyword("close", "reduce-transmission") switch
    {
        "close" => new Closure(setting),
        _ => new ReducedTransmission(setting),
    };

    /// <summary>Checks the selectors and groups against the population, before any run.</summary>
    public void Check(AgentModel model)
    {
        model.World.People(Who);
        model.World.Places(Where);
        Timing.Trigger?.GroupIn(model.Cohorts);
    }

    public abstract Measure Start(AgentRun run);
}
