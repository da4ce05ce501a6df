namespace AgentEpi.Agents.Interventions;

/// <summary>What a trigger can see at the start of a day, for each reported group. Agents and equations both show it.</summary>
internal interface IEpidemic
{
    IReadOnlyList<string> Groups { get; }

    double People(int group);

    /// <summary>All transmissions up to yesterday.</summary>
    double Infections(int group);

    /// <summary>Yesterday's transmissions.</summary>
    double NewInfections(int group);

    double InStates(int group, Func<int, bool> includes);
}
