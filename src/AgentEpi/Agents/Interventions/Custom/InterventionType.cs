namespace AgentEpi.Agents.Interventions;

/// <summary>
/// An intervention of your own, which study files can then name under <c>type</c>. It gets <c>who</c>, <c>where</c>, <c>compliance</c>
/// and all the keys of timing as the built-in ones do.
/// </summary>
public sealed class InterventionType
{
    /// <summary>Describes the type.</summary>
    /// <param name="name">The word under <c>type</c>. It takes the place of a built-in type of the same name.</param>
    /// <param name="keys">The further keys that it takes. Any other is refused.</param>
    /// <param name="start">
    /// Called once for each run, and once to check the settings. It returns what to do on each day on which the intervention is in force.
    /// Keep a run's state in that function, since runs go on side by side.
    /// </param>
    public InterventionType(string name, IReadOnlyList<string> keys, Func<InterventionSettings, Action<InterventionDay>> start)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(keys);
        ArgumentNullException.ThrowIfNull(start);
        (Name, Keys, Start) = (name, [.. keys], start);
    }

    /// <summary>The word under <c>type</c>.</summary>
    public string Name { get; }

    internal string[] Keys { get; }

    internal Func<InterventionSettings, Action<InterventionDay>> Start { get; }
}
