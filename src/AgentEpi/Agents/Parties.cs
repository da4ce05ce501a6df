using AgentEpi.Populations;

namespace AgentEpi.Agents;

/// <summary>The transients of a population, in the parties in which they come and go.</summary>
internal sealed class Parties
{
    private readonly Dictionary<int, int> partyOf = [];

    public Parties(Population population)
    {
        var stays = population.People.Table["mean_stay_days"];
        Everyone = stays?.WhereText(text => text.Length > 0) ?? new BitSet(population.PersonCount);
        var transients = Everyone.Rows().ToArray();
        OrderedDictionary<int, double> parties = [];
        foreach (var person in transients)
        {
            parties.TryAdd(population.People.Parties(person), stays!.Number(person), out var party);
            partyOf[person] = party;
        }

        MeanStayDays = [.. parties.Values];
        Members = Grouped.By(parties.Count, transients.Length, index => partyOf[transients[index]], index => transients[index]);
    }

    /// <summary>All who come and go.</summary>
    public BitSet Everyone { get; }

    public double[] MeanStayDays { get; }

    public Grouped<int> Members { get; }

    /// <summary>−1 for someone who never leaves.</summary>
    public int Of(int person) => partyOf.GetValueOrDefault(person, -1);
}
