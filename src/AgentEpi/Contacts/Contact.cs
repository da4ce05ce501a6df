namespace AgentEpi.Contacts;

/// <summary>All the minutes that a person shares with one other at one place on one day.</summary>
/// <param name="Place">−1 for a contact that has no place.</param>
internal record struct Contact(int Other, int Place, float Minutes);
