namespace AgentEpi.Contacts.Mixing;

/// <summary>The contacts between each two groups. Every contact counts for both people, so the totals are symmetric.</summary>
internal sealed class MixingMatrix
{
    private readonly Dictionary<(int Group, int Other), ContactTotal> totals = [];

    /// <summary>The contacts, each counted once.</summary>
    public ContactTotal Total { get; private set; }

    /// <summary>The pairs of groups that meet, in order.</summary>
    public IEnumerable<(int Group, int Other)> Pairs => totals.Keys.Order();

    /// <summary>The contacts that all members of one group have with members of another.</summary>
    public ContactTotal this[int group, int other] => totals.GetValueOrDefault((group, other));

    /// <summary>Adds contacts that were counted once, from either side.</summary>
    public void Add(int group, int other, ContactTotal contacts)
    {
        totals[(group, other)] = this[group, other] + contacts;
        totals[(other, group)] = this[other, group] + contacts;
        Total += contacts;
    }
}
