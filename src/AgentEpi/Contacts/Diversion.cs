namespace AgentEpi.Contacts;

/// <summary>What becomes of a visit. When several rules apply, the one listed last here wins.</summary>
internal enum Diversion
{
    /// <summary>The visit goes ahead.</summary>
    None,

    /// <summary>The place is closed, and the person goes to another of its type.</summary>
    SimilarPlace,

    /// <summary>The place is open, but the person stays at home.</summary>
    Confined,

    /// <summary>The place is closed, and the person goes home.</summary>
    Home,

    /// <summary>The person meets nobody for the length of the visit.</summary>
    Nowhere,
}
