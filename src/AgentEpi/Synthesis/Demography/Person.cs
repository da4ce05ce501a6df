namespace AgentEpi.Synthesis.Demography;

/// <summary>One person while a population is being made.</summary>
/// <param name="Occupation">Counted from 1 in the recipe's list; 0 for someone who is not employed.</param>
internal record struct Person(int Household, byte Age, bool IsFemale, MaritalStatus MaritalStatus, byte Occupation = 0)
{
    public const int AdultAge = 18;
    public const int SeniorAge = 65;
    public const int OldestAge = 110;

    /// <summary>The most years between spouses (Parikh et al. 2013, supplement 1.2.1).</summary>
    public const int SpouseGap = 5;
}
