using AgentEpi.Populations;

namespace AgentEpi.Contacts;

/// <summary>One day's contacts among some people at some places. It lists them on request and stores none.</summary>
/// <param name="People">Both people of a contact must be among these; null for everyone.</param>
/// <param name="Places">Null for all places, and for contacts that have none.</param>
internal sealed record Network(ContactDay Day, BitSet? People = null, BitSet? Places = null)
{
    public Population Population => Day.Whereabouts.Population;

    /// <summary>The people of the network in rising order, whether they meet anyone or not.</summary>
    public IEnumerable<int> Members => People?.Rows() ?? Enumerable.Range(0, Population.PersonCount);

    /// <summary>Each thread needs its own.</summary>
    public ContactWalker NewWalker() => new(People);

    /// <summary>As <see cref="ContactWalker.Of"/>, but only at this network's places.</summary>
    public ReadOnlySpan<Contact> Of(int person, ContactWalker walker, int firstOther = 0) => walker.At(Places, person, Day, firstOther);
}
