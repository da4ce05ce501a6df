namespace AgentEpi.Synthesis.Imports;

/// <summary>Decides the type of a place at which people do different things.</summary>
internal static class Purposes
{
    /// <summary>
    /// Higher for the activity that says more. A pupil and a teacher meet at a school, a shopper and a clerk in a shop, and a guest and a
    /// host not as a household.
    /// </summary>
    public static int Rank(string activity) => activity switch
    {
        NetworkBuilder.Home => 0,
        "work" => 1,
        "other" => 2,
        "college" => 4,
        "school" => 5,
        _ => 3,
    };

    /// <summary>The same whichever comes first.</summary>
    public static string Stronger(string one, string other) =>
        (Rank(one) != Rank(other) ? Rank(one) - Rank(other) : string.CompareOrdinal(one, other)) > 0 ? one : other;
}
