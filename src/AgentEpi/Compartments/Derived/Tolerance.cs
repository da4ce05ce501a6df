using AgentEpi.Files;

namespace AgentEpi.Compartments.Derived;

/// <summary>The largest errors at which an approximation is still trusted. One that is not given is not checked.</summary>
/// <param name="AttackRate">A difference of shares: 0.03 is 3 points.</param>
/// <param name="PeakSize">A share of the agents' peak.</param>
internal sealed record Tolerance(double? AttackRate, double? PeakDay, double? PeakSize)
{
    /// <summary>A single number is the tolerance of the attack rate.</summary>
    public static Tolerance Read(Setting? setting) => setting switch
    {
        null => new(0.03, 7, 0.25),
        { IsMap: false } => new(setting.Share(), null, null),
        _ when setting.Allow("attack_rate", "peak_day", "peak_size").Entries().Count == 0 =>
            throw setting.Error("give attack_rate, peak_day or peak_size."),
        _ => new(setting["attack_rate"]?.Share(), setting["peak_day"]?.Number(0), setting["peak_size"]?.Share()),
    };
}
