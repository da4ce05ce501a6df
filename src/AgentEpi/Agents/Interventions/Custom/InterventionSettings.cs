using AgentEpi.Files;

namespace AgentEpi.Agents.Interventions;

/// <summary>
/// The keys that a study gives to an <see cref="InterventionType"/>. A faulty one throws an <see cref="InputException"/> that names its
/// line.
/// </summary>
public sealed class InterventionSettings
{
    private readonly Setting setting;

    internal InterventionSettings(Setting setting) => this.setting = setting;

    /// <summary>Whether the study gives the key.</summary>
    public bool Has(string key) => setting[key] is not null;

    /// <summary>A required number, in a range that includes both ends.</summary>
    public double Number(string key, double min, double max) => setting.Required(key).Number(min, max);

    /// <summary>A required whole number, in a range that includes both ends.</summary>
    public int WholeNumber(string key, int min, int max) => setting.Required(key).Integer(min, max);

    /// <summary>A required text.</summary>
    public string Text(string key) => setting.Required(key).Text();
}
